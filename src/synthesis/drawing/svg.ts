import { escapeMarkup, visibleLength } from "../../text/characters.ts";

export interface Point {
  x: number;
  y: number;
}

export type Attributes = Record<string, string | number | undefined>;

export const FONT_SIZE = 13;
export const LINE_HEIGHT = 16;

/** Pictures are black on white by attributes, which word processors understand; the page restyles the classes. */
const INK = "#000";
const PAPER = "#fff";

function rounded(value: number): number {
  return Math.round(value * 10) / 10;
}

export function tag(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === "number" ? rounded(value) : escapeMarkup(value)}"`,
  );
  return `<${name}${written.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

/** No font can be measured in a worker or a terminal, so this errs on the wide side. */
export function textWidth(lines: readonly string[], size = FONT_SIZE): number {
  return Math.max(0, ...lines.map(visibleLength)) * size * 0.6;
}

/** Text whose middle line is at `y`. */
export function label(text: string, { x, y }: Point, attributes: Attributes = {}): string {
  return tag("text", { x, y: y + 4.5, "text-anchor": "middle", ...attributes }, escapeMarkup(text));
}

export function shape(name: string, attributes: Attributes): string {
  return tag(name, { class: "shape", fill: PAPER, stroke: INK, ...attributes });
}

export function pointList(points: readonly Point[]): string {
  return points.map(({ x, y }) => `${rounded(x)},${rounded(y)}`).join(" ");
}

export function stroke(path: string): string {
  return tag("path", { class: "line", fill: "none", stroke: INK, d: path });
}

export function line(...points: Point[]): string {
  return stroke(`M${pointList(points)}`);
}

export function dot({ x, y }: Point): string {
  return tag("circle", { class: "ink", cx: x, cy: y, r: 2.5 });
}

/** A plain polygon: markers need ids, which clash when a page holds two pictures. */
export function arrowhead(from: Point, tip: Point): string {
  const angle = Math.atan2(tip.y - from.y, tip.x - from.x);
  const barb = (turn: number): Point => ({
    x: tip.x - 8 * Math.cos(angle + turn),
    y: tip.y - 8 * Math.sin(angle + turn),
  });
  return tag("polygon", { class: "ink", points: pointList([tip, barb(0.4), barb(-0.4)]) });
}

export function picture(title: string, size: { width: number; height: number }, parts: readonly string[]): string {
  const [width, height] = [Math.ceil(size.width), Math.ceil(size.height)];
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "aria-label": title,
    "font-family": "Arial, 'Liberation Sans', sans-serif",
    "font-size": FONT_SIZE,
    "stroke-width": 1.2,
  };
  const paper = tag("rect", { class: "paper", width, height, fill: PAPER });
  return `${tag("svg", attributes, ["", paper, ...parts, ""].join("\n"))}\n`;
}
