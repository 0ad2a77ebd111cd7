import { FONT_SIZE, type Point, textWidth } from "./svg.ts";

// Reads back what svg.ts has written, so that any finished picture can be fitted to paper.

export interface Size {
  width: number;
  height: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** One of the parts that a picture was made of. */
export interface MeasuredPart {
  markup: string;
  /** Around each of its shapes and texts. */
  solids: Box[];
  /** Around each straight piece of its lines. */
  segments: Box[];
}

const ELEMENT = /<(?:rect|polygon|path|text|circle)\b[^>]*>[^<]*/g;
const POINT = /(-?[\d.]+),(-?[\d.]+)/g;

function attribute(element: string, name: string): string | undefined {
  return new RegExp(` ${name}="([^"]*)"`).exec(element)?.[1];
}

function pointsOf(element: string): Point[] {
  const list = attribute(element, "d") ?? attribute(element, "points") ?? "";
  return Array.from(list.matchAll(POINT), ([, x, y]) => ({ x: Number(x), y: Number(y) }));
}

function boxAround(points: Point[]): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

/** A text is as tall as its baseline, and a dot is only its centre. */
function solidOf(element: string): Box {
  const points = pointsOf(element);
  if (points.length > 0) return boxAround(points);
  const number = (name: string): number => Number(attribute(element, name) ?? attribute(element, `c${name}`) ?? 0);
  const [x, y] = [number("x"), number("y")];
  if (!element.startsWith("<text"))
    return { left: x, top: y, right: x + number("width"), bottom: y + number("height") };
  const width = textWidth([element.slice(element.indexOf(">") + 1)], number("font-size") || FONT_SIZE);
  const anchor = attribute(element, "text-anchor");
  const left = x - (anchor === "middle" ? width / 2 : anchor === "end" ? width : 0);
  return { left, top: y, right: left + width, bottom: y };
}

function segmentsOf(line: string): Box[] {
  const points = pointsOf(line);
  return points.slice(1).map((to, index) => boxAround([points[index], to]));
}

export function sizeOf(svg: string): Size {
  return { width: Number(attribute(svg, "width")), height: Number(attribute(svg, "height")) };
}

/** As plain text. */
export function titleOf(svg: string): string {
  return (attribute(svg, "aria-label") ?? "").replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
}

export function partsOf(svg: string): MeasuredPart[] {
  const [_opening, _paper, ...parts] = svg.trimEnd().split("\n").slice(0, -1);
  const isLine = (element: string): boolean => attribute(element, "class") === "line";
  return parts.map((markup) => {
    const elements = markup.match(ELEMENT) ?? [];
    const solids = elements.filter((element) => !isLine(element)).map(solidOf);
    return { markup, solids, segments: elements.filter(isLine).flatMap(segmentsOf) };
  });
}
