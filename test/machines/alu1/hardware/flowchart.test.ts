import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assemble, assembleUnencoded } from "../../../../src/machines/alu1/assembler/assemble.ts";
import { flowchartOf, flowchartSvg } from "../../../../src/machines/alu1/hardware/flowchart.ts";
import { automatonOf } from "../../../../src/machines/alu1/hardware/specification.ts";
import { drawFlowchart, flowchartDot } from "../../../../src/synthesis/flowchart/draw.ts";
import { ENTRY, layOut } from "../../../../src/synthesis/flowchart/layout.ts";
import { example, fixture } from "../../../support/programs.ts";
import { anyProgram } from "./support.ts";

const memoryOf = (source) => assembleUnencoded(source).memory;
const marking = memoryOf(String(fixture("synthesis/marking.alu")));

function rowsOf(memory, model, abstract = true) {
  const { states, outputs, transitions } = automatonOf({ memory, abstract }, model);
  return transitions.map((row) =>
    [states[row.from], row.when, states[row.to], ...outputs.filter((_, at) => row.outputs[at] === "1")].join(" "),
  );
}

describe("marking", () => {
  test.each([
    ["moore", 6, 10],
    ["mealy", 3, 5],
  ])("the worked example as %s has %d states and %d rows", (model, states, rows) => {
    for (const abstract of [true, false]) {
      const automaton = automatonOf({ memory: marking, abstract }, model);
      expect([automaton.states.length, automaton.transitions.length]).toEqual([states, rows]);
    }
  });

  test("its Mealy rows are those of the flowchart", () => {
    expect(rowsOf(marking, "mealy").sort()).toEqual([
      "a1 0- a2 y1",
      "a1 1- a2 y2",
      "a2 -0 a2 y3",
      "a2 -1 a3 y2 y3",
      "a3 -- a1 y4",
    ]);
  });

  test("a loop of conditions alone gets a Moore state to wait in", () => {
    const rows = rowsOf(memoryOf("y1\nwait: ; x1, 1, wait\ny2\ny21"), "moore");
    expect(rows.sort()).toEqual(["a1 - a2", "a2 0 a3 y1", "a2 1 a4 y1", "a3 0 a3", "a3 1 a4", "a4 - a1 y2"]);
  });

  test("a loop to the first word comes back to the first state only where no datapath would take that for the end", () => {
    const memory = memoryOf("again: y23; x4, 1, again\ny21");
    expect(rowsOf(memory, "mealy")).toContain("a2 0 a2 y23");
    expect(rowsOf(memoryOf("wait: ; x1, 1, wait\ny2\ny21"), "mealy")).toEqual(["a1 1 a1 y2", "a1 0 a1"]);
  });
});

describe("the picture", () => {
  const chart = flowchartOf(marking, true);

  test("has a box a working word, a diamond a test, and no vertex for a bare jump or a dead word", () => {
    const { vertices } = flowchartOf(memoryOf("y1; x1, 0, far\n; 1, 0, far\ny2\nfar: y3, y21"));
    expect(vertices.map(({ kind, addresses }) => `${kind} ${addresses}`)).toEqual([
      "start ",
      "operator 0",
      "condition 0",
      "operator 3",
      "end ",
    ]);
  });

  test.each([
    ["moore", "a1 a1 a2 a3 a4 a5 a6"],
    ["mealy", "a1 a1 a2 a3"],
    [undefined, ""],
  ])("carries the marks of %s, in SVG and in DOT", (marks, expected) => {
    for (const draw of [drawFlowchart, flowchartDot]) {
      const found = draw(chart, { language: "en", marks }).match(/\ba\d\b/g) ?? [];
      expect(found.sort().join(" ")).toBe(expected);
    }
  });

  test("for a report is in its language, and says what the signals do", () => {
    const svg = flowchartSvg(assemble(example("mul-unsigned")).memory, "ru");
    for (const text of ["Начало", "Конец", "B := Bx", "CT = 8"]) expect(svg).toContain(`>${text}<`);
  });

  test("of any program keeps its lines square, in view, out of the vertices and off each other", () => {
    const overlap = (a, b, gap) =>
      a.left < b.right + gap && b.left < a.right + gap && a.top < b.bottom + gap && b.top < a.bottom + gap;
    const isTidy = ({ memory }) => {
      const { vertices } = flowchartOf(memory);
      const sizes = vertices.map((_, at) => ({ width: 100 + 30 * (at % 3), height: 30 + 16 * (at % 4) }));
      const { width, height, centres, routes } = layOut(vertices, sizes);
      const boxes = centres.map(({ x, y }, at) => {
        const [across, down] = [sizes[at].width / 2, sizes[at].height / 2];
        return { left: x - across, right: x + across, top: y - down - ENTRY, bottom: y + down };
      });
      const segments = routes.flatMap(({ to, points }) =>
        points.slice(1).map((end, at) => {
          const [[left, right], [top, bottom]] = ["x", "y"].map((axis) =>
            [points[at][axis], end[axis]].sort((a, b) => a - b),
          );
          return { to, left, right, top, bottom, upright: right - left < 0.1 };
        }),
      );
      expect(routes.map(({ from, exit, to }) => vertices[from].next[exit] === to)).toEqual(
        vertices.flatMap(({ next }) => next.map(() => true)),
      );
      const faults = segments.filter(
        (each) =>
          (!each.upright && each.bottom - each.top > 0.1) ||
          !(each.left > 0 && each.top > 0 && each.right < width && each.bottom < height) ||
          boxes.some((box) => overlap(each, box, -0.1)) ||
          segments.some((other) => other.to !== each.to && other.upright === each.upright && overlap(each, other, 3)),
      );
      expect(faults).toEqual([]);
    };
    fc.assert(fc.property(anyProgram(30), isTidy), { numRuns: 150 });
    const farJumps = Array.from({ length: 127 }, (_, at) => `L${at}: y1; x1, 0, L${(at * 53 + 90) % 128}`);
    isTidy({ memory: memoryOf([...farJumps, "L127: y21"].join("\n")) });
  });
});
