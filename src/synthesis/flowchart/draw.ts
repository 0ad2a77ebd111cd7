import type { Language } from "../../text/language.ts";
import type { Model } from "../automaton/automaton.ts";
import { digraph, dotString } from "../drawing/dot.ts";
import {
  arrowhead,
  LINE_HEIGHT,
  label,
  line,
  type Point,
  picture,
  pointList,
  shape,
  tag,
  textWidth,
} from "../drawing/svg.ts";
import { messages } from "../messages/index.ts";
import { type Caption, captionOf } from "./captions.ts";
import type { Flowchart, Vertex } from "./flowchart.ts";
import { ENTRY, layOut, type Route, type Size } from "./layout.ts";
import { markFlowchart } from "./marking.ts";

export interface FlowchartStyle {
  language: Language;
  /** Whose states to mark, if anyone's. */
  marks?: Model;
}

const SMALL = 11;
const MARK = { class: "mark", "text-anchor": "start", "font-style": "italic" };

function sizeOf({ kind }: Vertex, { signals, meaning }: Caption): Size {
  const lines = signals.length + meaning.length;
  if (kind === "condition") return { width: 104, height: 24 + LINE_HEIGHT * lines };
  const width = Math.max(textWidth(signals), textWidth(meaning, SMALL)) + 16;
  return { width: Math.max(kind === "operator" ? 140 : 96, width), height: 12 + LINE_HEIGHT * lines };
}

function outline({ kind }: Vertex, { x, y }: Point, { width, height }: Size): string {
  const [left, top] = [x - width / 2, y - height / 2];
  if (kind !== "condition")
    return shape("rect", { x: left, y: top, width, height, rx: kind === "operator" ? 0 : height / 2 });
  const corners = [
    { x, y: top },
    { x: left + width, y },
    { x, y: top + height },
    { x: left, y },
  ];
  return shape("polygon", { points: pointList(corners) });
}

function drawVertex(vertex: Vertex, { signals, meaning }: Caption, centre: Point, size: Size): string {
  const texts = [...signals, ...meaning].map((text, index, all) => {
    const at = { x: centre.x, y: centre.y + LINE_HEIGHT * (index - (all.length - 1) / 2) };
    return label(text, at, index < signals.length ? {} : { class: "note", "font-size": SMALL });
  });
  const top = { x: centre.x, y: centre.y - size.height / 2 };
  const above = { x: centre.x, y: top.y - ENTRY };
  const entry = vertex.kind === "start" ? "" : line(above, top) + arrowhead(above, top);
  const attributes = { class: "vertex", "data-addresses": vertex.addresses.join(" ") || undefined };
  return entry + tag("g", attributes, outline(vertex, centre, size) + texts.join(" "));
}

function drawRoute({ from, exit, points, outer }: Route, vertices: readonly Vertex[]): string {
  const [first] = points;
  // An outer line's arrow stands where it joins the line down.
  const head = outer ? arrowhead(points[points.length - 3], points[points.length - 2]) : "";
  if (vertices[from].kind !== "condition") return line(...points) + head;
  const side = points[1].y === first.y ? Math.sign(points[1].x - first.x) : 0;
  const at = side === 0 ? { x: first.x - 10, y: first.y + 5 } : { x: first.x + 7 * side, y: first.y - 9 };
  return line(...points) + head + label(String(exit), at, { "font-size": SMALL });
}

/** A cross on the line, as the course marks a state that stands between vertices. */
function crossAt({ x, y }: Point, name: string): string {
  const arm = (turn: number): string => line({ x: x - 4, y: y - 4 * turn }, { x: x + 4, y: y + 4 * turn });
  return arm(1) + arm(-1) + label(name, { x: x + 8, y: y + 1 }, MARK);
}

function stateNames(chart: Flowchart, { marks }: FlowchartStyle): Map<number, string> {
  if (!marks) return new Map();
  const marking = markFlowchart(chart, marks);
  return new Map(Array.from(marking.marks, ([vertex, state]) => [vertex, marking.automaton.states[state]]));
}

export function drawFlowchart(chart: Flowchart, style: FlowchartStyle): string {
  const { vertices } = chart;
  const captions = vertices.map((vertex) => captionOf(vertex, style.language));
  const sizes = vertices.map((vertex, index) => sizeOf(vertex, captions[index]));
  // The start keeps room under it for its own Mealy mark.
  const placed = layOut(vertices, [{ ...sizes[0], height: sizes[0].height + ENTRY }, ...sizes.slice(1)]);
  const foot = { x: placed.centres[0].x, y: placed.centres[0].y + (sizes[0].height + ENTRY) / 2 };
  const centres = [{ x: foot.x, y: placed.centres[0].y - ENTRY / 2 }, ...placed.centres.slice(1)];
  const marks = Array.from(stateNames(chart, style), ([index, name]) => {
    const { x, y } = centres[index];
    const { width, height } = sizes[index];
    if (style.marks === "moore" && vertices[index].kind !== "condition")
      return label(name, { x: x + width / 2 + 4, y }, MARK);
    return crossAt({ x, y: index === 0 ? foot.y - ENTRY / 2 : y - height / 2 - 15 }, name);
  });
  return picture(messages[style.language].flowchart.title, placed, [
    line(centres[0], foot),
    ...placed.routes.map((route) => drawRoute(route, vertices)),
    ...vertices.map((vertex, index) => drawVertex(vertex, captions[index], centres[index], sizes[index])),
    ...marks,
  ]);
}

export function flowchartDot(chart: Flowchart, style: FlowchartStyle): string {
  const names = stateNames(chart, style);
  const terminal = "shape=box, style=rounded";
  const shapes = { start: terminal, end: terminal, operator: "shape=box", condition: "shape=diamond" };
  const nodes = chart.vertices.map((vertex, index) => {
    const { signals, meaning } = captionOf(vertex, style.language);
    const onEntry = style.marks === "mealy" || vertex.kind === "condition";
    const mark = names.has(index) ? `, xlabel=${dotString(`${onEntry ? "× " : ""}${names.get(index)}`)}` : "";
    return `v${index} [${shapes[vertex.kind]}, label=${dotString(...signals, ...meaning)}${mark}]`;
  });
  const edges = chart.vertices.flatMap(({ kind, next }, from) =>
    next.map((to, exit) => `v${from} -> v${to}${kind === "condition" ? ` [label="${exit}"]` : ""}`),
  );
  return digraph("flowchart", [...nodes, ...edges]);
}
