import { range } from "../../text/numbers.ts";
import { type Cube, contains, literalsOf, type PartialFunction } from "./cube.ts";

/** Only one-hot codes are wider. Growing a cube over many of their ones would name dozens of states by negation. */
const WIDE = 48;

/** For each variable and value, the set of cubes that fix the variable so, as a row of bits. */
function cubesByLiteral(cubes: readonly Cube[], variables: number): Int32Array[][] {
  const words = Math.ceil(cubes.length / 32);
  const sets = range(variables).map(() => [new Int32Array(words), new Int32Array(words)]);
  cubes.forEach((cube, index) => {
    for (let at = 0; at < variables; at++) {
      if (cube[at] !== "-") sets[at][cube[at] === "1" ? 1 : 0][index >> 5] |= 1 << index;
    }
  });
  return sets;
}

function everything(count: number): Int32Array {
  const set = new Int32Array(Math.ceil(count / 32)).fill(-1);
  if (count % 32 > 0) set[set.length - 1] = 2 ** (count % 32) - 1;
  return set;
}

function commonCount(a: Int32Array, b: Int32Array): number {
  let count = 0;
  for (let word = 0; word < a.length; word++) {
    let bits = a[word] & b[word];
    bits -= (bits >>> 1) & 0x55555555;
    bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
    count += Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return count;
}

/** Drops, longest first, each cube whose ones all lie in other cubes. */
function irredundant(cover: readonly Cube[], ones: readonly Cube[]): Cube[] {
  const holders = ones.map(() => 0);
  const held = cover.map((cube) => range(ones.length).filter((index) => contains(cube, ones[index])));
  for (const index of held.flat()) holders[index]++;
  const needed = (cube: number): boolean => {
    if (held[cube].some((index) => holders[index] === 1)) return true;
    for (const index of held[cube]) holders[index]--;
    return false;
  };
  return range(cover.length)
    .sort((a, b) => held[a].length - held[b].length)
    .filter(needed)
    .map((index) => cover[index]);
}

/**
 * A cover of prime implicants in one pass. It needs no list of the free points, which Espresso does, and
 * which one-hot codes make enormous.
 */
export function greedyCover({ ones, zeros }: PartialFunction): Cube[] {
  const variables = ones[0].length;
  const zerosWith = cubesByLiteral(zeros, variables);
  const onesWith = cubesByLiteral(ones, variables);
  const uncovered = everything(ones.length);

  function expand(cube: Cube): Cube {
    const literals = literalsOf(cube).map(({ variable, positive }) => ({
      variable,
      shutsOut: zerosWith[variable][positive ? 0 : 1],
      keeps: onesWith[variable][positive ? 1 : 0],
    }));
    type Kept = typeof literals;
    const zerosLeftBy = (kept: Kept): Int32Array =>
      everything(zeros.length).map((all, word) => kept.reduce((bits, { shutsOut }) => bits & ~shutsOut[word], all));
    let kept: Kept = [];
    let inside: Int32Array = uncovered;
    for (let open = zerosLeftBy(kept); open.some(Boolean); open = zerosLeftBy(kept)) {
      const scores = literals.map(
        ({ shutsOut, keeps }) => commonCount(shutsOut, open) * (variables > WIDE ? 1 : commonCount(keeps, inside)),
      );
      const best = literals[scores.indexOf(Math.max(...scores))];
      if (kept.includes(best)) throw new Error(`${cube} is both a one and a zero`);
      kept.push(best);
      inside = inside.map((bits, word) => bits & best.keeps[word]);
    }
    for (const literal of [...kept]) {
      const others = kept.filter((each) => each !== literal);
      if (!zerosLeftBy(others).some(Boolean)) kept = others;
    }
    uncovered.set(uncovered.map((all, word) => all & ~kept.reduce((bits, { keeps }) => bits & keeps[word], -1)));
    return Array.from(cube, (digit, at) => (kept.some(({ variable }) => variable === at) ? digit : "-")).join("");
  }

  const cover: Cube[] = [];
  ones.forEach((cube, index) => {
    if (uncovered[index >> 5] & (1 << index)) cover.push(expand(cube));
  });
  return irredundant(cover, ones);
}
