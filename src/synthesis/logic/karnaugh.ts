import { binary, range } from "../../text/numbers.ts";
import { type Cube, contains } from "./cube.ts";

export const MAX_MAP_VARIABLES = 6;

export function grayCode(index: number, width: number): string {
  return width === 0 ? "" : binary(index ^ (index >> 1), width);
}

/** The codes down the side, of the first variables, and along the top, of the rest. */
export function mapAxes(variables: number): { rows: string[]; columns: string[] } {
  const axis = (width: number): string[] => range(2 ** width).map((index) => grayCode(index, width));
  return { rows: axis(Math.floor(variables / 2)), columns: axis(Math.ceil(variables / 2)) };
}

/** A stretch of neighbouring rows or columns. An open end goes on at the opposite edge of the map. */
export interface Run {
  from: number;
  length: number;
  openStart: boolean;
  openEnd: boolean;
}

/** Where a cube's part lies along one axis. */
export function runsAlong(axis: readonly string[], part: Cube): Run[] {
  const inside = axis.map((code) => contains(part, code));
  const wraps = inside[0] && inside[axis.length - 1] && inside.includes(false);
  return range(axis.length)
    .filter((from) => inside[from] && !inside[from - 1])
    .map((from) => {
      const end = [...inside, false].indexOf(false, from);
      return { from, length: end - from, openStart: wraps && from === 0, openEnd: wraps && end === axis.length };
    });
}
