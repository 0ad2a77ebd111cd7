/** A product term, one character a variable, the most significant first: `01-1` is ¬x1 x2 x4. */
export type Cube = string;

/** A function that is 1 on some cubes and 0 on others. Everywhere else its value is free. */
export interface PartialFunction {
  ones: readonly Cube[];
  zeros: readonly Cube[];
}

export interface Literal {
  variable: number;
  positive: boolean;
}

export function literalsOf(cube: Cube): Literal[] {
  const literals: Literal[] = [];
  for (let variable = 0; variable < cube.length; variable++) {
    if (cube[variable] !== "-") literals.push({ variable, positive: cube[variable] === "1" });
  }
  return literals;
}

export function literalCount(cubes: readonly Cube[]): number {
  return cubes.reduce((count, cube) => count + cube.replaceAll("-", "").length, 0);
}

export function withDigit(cube: Cube, variable: number, digit: string): Cube {
  return cube.slice(0, variable) + digit + cube.slice(variable + 1);
}

export function contains(outer: Cube, inner: Cube): boolean {
  for (let at = 0; at < outer.length; at++) if (outer[at] !== "-" && outer[at] !== inner[at]) return false;
  return true;
}

export function overlap(a: Cube, b: Cube): boolean {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at] && a[at] !== "-" && b[at] !== "-") return false;
  return true;
}

/** The common part of two cubes that overlap. */
export function intersection(a: Cube, b: Cube): Cube {
  return Array.from(a, (digit, at) => (digit === "-" ? b[at] : digit)).join("");
}

/** The smallest cube that holds them all. */
export function supercube([first, ...rest]: readonly Cube[]): Cube {
  return Array.from(first, (digit, at) => (rest.every((cube) => cube[at] === digit) ? digit : "-")).join("");
}

/** What is left of `cube` outside `hole`, which overlaps it, as disjoint cubes. */
export function without(cube: Cube, hole: Cube): Cube[] {
  const pieces: Cube[] = [];
  let rest = cube;
  for (const { variable, positive } of literalsOf(hole)) {
    if (cube[variable] !== "-") continue;
    pieces.push(withDigit(rest, variable, positive ? "0" : "1"));
    rest = withDigit(rest, variable, hole[variable]);
  }
  return pieces;
}

/** The cube's points in rising order, as numbers in the given radix. */
export function pointsOf(cube: Cube, radix = 2): number[] {
  const points = [0];
  for (let at = cube.length - 1, weight = 1; at >= 0; at--, weight *= radix) {
    const count = cube[at] === "0" ? 0 : points.length;
    for (let index = 0; index < count; index++) {
      if (cube[at] === "1") points[index] += weight;
      else points.push(points[index] + weight);
    }
  }
  return points;
}

/** The variables that some cube names. */
export function supportOf(cubes: readonly Cube[]): number[] {
  const support: number[] = [];
  for (let at = 0; at < (cubes[0]?.length ?? 0); at++) if (cubes.some((cube) => cube[at] !== "-")) support.push(at);
  return support;
}
