import type { Language } from "../../text/language.ts";
import { label, line, picture, shape, tag, textWidth } from "../drawing/svg.ts";
import { inputError, messages } from "../messages/index.ts";
import type { Cube } from "./cube.ts";
import { MAX_MAP_VARIABLES, mapAxes, type Run, runsAlong } from "./karnaugh.ts";
import { cnfText, termText } from "./notation.ts";
import type { Solution } from "./solve.ts";

const CELL = 40;
const LEFT = 72;
const TOP = 48;
const LEGEND_ROW = 20;
const OVERHANG = 6;
/** Dashes as well as colours, for a black-and-white printer. */
const COLOURS = ["#0b57d0", "#b3261e", "#146c36", "#7b36b8", "#7d4e00"];
const DASHES = [undefined, "7 3", "2 3"];

function pen(index: number): Record<string, string | number | undefined> {
  const colour = index % COLOURS.length;
  const dashes = DASHES[index % DASHES.length];
  return {
    class: `contour-${colour}`,
    fill: "none",
    stroke: COLOURS[colour],
    "stroke-width": 2,
    "stroke-dasharray": dashes,
  };
}

/** A rounded box. A side on which the contour goes on at the opposite edge is cut off by a viewport. */
function contourPiece(row: Run, column: Run, index: number): string {
  const inset = 3 + 2.5 * (index % 4);
  const span = ({ from, length, openStart, openEnd }: Run, origin: number) => {
    const start = origin + from * CELL - (openStart ? OVERHANG : 0);
    const size = length * CELL + (openStart || openEnd ? OVERHANG : 0);
    const [before, after] = [openStart, openEnd].map((open) => (open ? -CELL : inset));
    return { start, size, offset: before, extent: size - before - after };
  };
  const [across, down] = [span(column, LEFT), span(row, TOP)];
  const box = tag("rect", {
    x: across.offset,
    y: down.offset,
    width: across.extent,
    height: down.extent,
    rx: 9,
    ...pen(index),
  });
  return tag("svg", { x: across.start, y: down.start, width: across.size, height: down.size }, box);
}

/** The map with the contours of the minimal DNF, round the ones, or of the minimal CNF, round the zeros. */
export function drawKarnaughMap(solution: Solution, form: "dnf" | "cnf", language: Language): string {
  const { table, names } = solution;
  if (table.variables > MAX_MAP_VARIABLES) throw inputError("too-large", (m) => m.logic.mapTooLarge(MAX_MAP_VARIABLES));
  const { rows, columns } = mapAxes(table.variables);
  const split = rows[0].length;
  const [right, bottom] = [LEFT + columns.length * CELL, TOP + rows.length * CELL];
  const middle = (origin: number, index: number): number => origin + (index + 0.5) * CELL;
  const cells = rows.flatMap((row, down) =>
    columns.map((column, across) => {
      const value = table.values[Number.parseInt(row + column, 2)];
      const box = shape("rect", {
        x: LEFT + across * CELL,
        y: TOP + down * CELL,
        width: CELL,
        height: CELL,
        "stroke-width": 0.6,
      });
      return box + label(value === "-" ? "–" : value, { x: middle(LEFT, across), y: middle(TOP, down) });
    }),
  );
  const { cubes } = solution[form];
  const contours = cubes.flatMap((cube: Cube, index) =>
    runsAlong(rows, cube.slice(0, split)).flatMap((row) =>
      runsAlong(columns, cube.slice(split)).map((column) => contourPiece(row, column, index)),
    ),
  );
  const terms = cubes.map((cube) => (form === "dnf" ? termText(cube, names) : cnfText([cube], names)));
  const legend = terms.map((term, index) => {
    const y = bottom + LEGEND_ROW * (index + 1);
    return (
      tag("path", { d: `M${LEFT - 36},${y} h28`, ...pen(index) }) +
      label(term, { x: LEFT, y }, { "text-anchor": "start" })
    );
  });
  const note = { class: "note", "font-size": 12 };
  const size = {
    width: Math.max(right, LEFT + textWidth(terms)) + 12,
    height: bottom + LEGEND_ROW * terms.length + 14,
  };
  return picture(messages[language].report.mapOf[form], size, [
    line({ x: LEFT - 36, y: TOP - 36 }, { x: LEFT, y: TOP }),
    label(names.slice(split).join(" "), { x: LEFT - 14, y: TOP - 36 }, { "text-anchor": "start" }),
    label(names.slice(0, split).join(" "), { x: LEFT - 18, y: TOP - 6 }, { "text-anchor": "end" }),
    ...columns.map((code, index) => label(code, { x: middle(LEFT, index), y: TOP - 14 }, note)),
    ...rows.map((code, index) => label(code, { x: LEFT - 22, y: middle(TOP, index) }, note)),
    ...cells,
    ...contours,
    ...legend,
  ]);
}
