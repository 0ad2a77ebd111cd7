import type { Box, MeasuredPart } from "./measure.ts";

/** A cut passes this far above a shape: over its arrowhead, and under the lines that join its entry. */
const ABOVE_SHAPE = 14;
/** Nothing but upright lines may come this near to a cut. */
const CLEARANCE = 4;
/** Wide enough for a connector on the outermost line. */
const SIDE_MARGIN = 16;

export interface Cut {
  y: number;
  /** The lines that it severs, from left to right. Names are unique in the picture. */
  connectors: { x: number; name: string }[];
}

/** What lies between two cuts. The picture's own edges are cuts that sever nothing. */
export interface Strip {
  upper: Cut;
  lower: Cut;
  /** A long chart drifts sideways, so each strip is only as wide as its content. */
  left: number;
  width: number;
  markup: string;
}

function overlaps({ top, bottom }: Box, from: number, to: number): boolean {
  return top < to && from < bottom;
}

/** The heights at which a cut would sever only upright lines. */
function clearHeights(parts: readonly MeasuredPart[]): number[] {
  const solids = parts.flatMap((part) => part.solids);
  const turns = parts.flatMap((part) => part.segments).filter(({ left, right }) => left !== right);
  const obstacles = [...solids, ...turns];
  return solids
    .map(({ top }) => top - ABOVE_SHAPE)
    .filter((y) => !obstacles.some((box) => overlaps(box, y - CLEARANCE, y + CLEARANCE)));
}

/** Makes the strips about equally tall, so that the last is no stub. */
function chooseHeights(clear: number[], height: number, tallest: number): number[] {
  const chosen: number[] = [];
  let top = 0;
  while (height - top > tallest) {
    const ideal = top + (height - top) / Math.ceil((height - top) / tallest);
    const within = clear.filter((y) => y > top && y <= top + tallest);
    if (within.length === 0) break;
    [top] = within.sort((a, b) => Math.abs(a - ideal) - Math.abs(b - ideal));
    chosen.push(top);
  }
  return chosen;
}

function stripBetween(upper: Cut, lower: Cut, parts: readonly MeasuredPart[]): Strip {
  const boxesOf = ({ solids, segments }: MeasuredPart): Box[] =>
    [...solids, ...segments].filter((box) => overlaps(box, upper.y, lower.y));
  const shown = parts.filter((part) => boxesOf(part).length > 0);
  const boxes = shown.flatMap(boxesOf);
  const left = Math.floor(Math.min(...boxes.map((box) => box.left))) - SIDE_MARGIN;
  const right = Math.ceil(Math.max(...boxes.map((box) => box.right))) + SIDE_MARGIN;
  return { upper, lower, left, width: right - left, markup: shown.map((part) => part.markup).join("") };
}

/** Cuts between shapes. A strip is taller than `tallest` only if there is no such place. */
export function cutIntoStrips(parts: readonly MeasuredPart[], height: number, tallest: number): Strip[] {
  const segments = parts.flatMap((part) => part.segments);
  let count = 0;
  const inner = chooseHeights(clearHeights(parts), height, tallest).map((y): Cut => {
    const severed = segments.filter((segment) => overlaps(segment, y, y));
    const columns = [...new Set(severed.map(({ left }) => left))].sort((a, b) => a - b);
    return { y, connectors: columns.map((x) => ({ x, name: String(++count) })) };
  });
  const cuts = [{ y: 0, connectors: [] }, ...inner, { y: height, connectors: [] }];
  return cuts.slice(1).map((lower, index) => stripBetween(cuts[index], lower, parts));
}
