import { espresso } from "espresso-iisojs";
import { type Cube, literalsOf, type PartialFunction, withDigit } from "./cube.ts";

const MOST_FREE_CUBES = 400;
const MOST_SPLITS = 6000;

/** The points outside all `cubes`, or undefined if they take too many cubes. The library's has no such way out. */
function complement(cubes: readonly Cube[], variables: number): Cube[] | undefined {
  let splits = 0;
  function outside(rest: readonly Cube[], space: Cube): Cube[] | undefined {
    if (rest.length === 0) return [space];
    const uses = new Int32Array(variables);
    for (const cube of rest) {
      let literals = 0;
      for (let at = 0; at < variables; at++) {
        if (space[at] !== "-" || cube[at] === "-") continue;
        uses[at]++;
        literals++;
      }
      if (literals === 0) return [];
    }
    if (++splits > MOST_SPLITS) return undefined;
    const variable = uses.indexOf(Math.max(...uses));
    const half = (digit: string): Cube[] | undefined => {
      const meeting = rest.filter((cube) => cube[variable] === "-" || cube[variable] === digit);
      return outside(meeting, withDigit(space, variable, digit));
    };
    const low = half("0");
    const high = low && half("1");
    if (!low || !high) return undefined;
    const unmatched = new Set(high);
    const glued = low.map((cube) =>
      unmatched.delete(withDigit(cube, variable, "1")) ? withDigit(cube, variable, "-") : cube,
    );
    return glued.length + unmatched.size > MOST_FREE_CUBES ? undefined : [...glued, ...unmatched];
  }
  return outside(cubes, "-".repeat(variables));
}

function toClause(cube: Cube): number[] {
  return literalsOf(cube).map(({ variable, positive }) => 2 * variable + Number(positive));
}

/**
 * Improves a cover with Espresso-II, unless that is likely to take more than `effort`. The library cannot be
 * interrupted, so its work is judged beforehand.
 */
export function improveCover(cover: readonly Cube[], target: PartialFunction, effort: number): Cube[] | undefined {
  const variables = cover[0].length;
  const work = (freeCubes: number): number => cover.length * (cover.length + freeCubes) * variables;
  if (work(0) > effort || variables > 64) return undefined;
  const free = complement([...target.ones, ...target.zeros], variables);
  if (!free || work(free.length) > effort) return undefined;
  return espresso(cover.map(toClause), free.map(toClause)).map((clause) =>
    clause.reduce((cube, literal) => withDigit(cube, literal >> 1, String(literal & 1)), "-".repeat(variables)),
  );
}
