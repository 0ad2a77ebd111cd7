import { type Cube, pointsOf } from "./cube.ts";

/** The table below has 3^n cells. */
export const MAX_VARIABLES = 12;

const MEETS_ZERO = 1;
const MEETS_ONE = 2;
const GLUED = 4;

export interface Implicant {
  cube: Cube;
  /** It glues with no other cube. */
  prime: boolean;
}

/**
 * Quine–McCluskey gluing of every cube at once. A cube's index is its digits in base 3, with 2 for a dash,
 * and it is an implicant when neither of its halves meets a zero.
 */
function glue(variables: number, ones: readonly Cube[], zeros: readonly Cube[]): Uint8Array {
  const table = new Uint8Array(3 ** variables);
  for (const cube of zeros) for (const point of pointsOf(cube, 3)) table[point] = MEETS_ZERO;
  for (const cube of ones) for (const point of pointsOf(cube, 3)) table[point] = MEETS_ONE;
  for (let step = 1; step < table.length; step *= 3) {
    for (let block = 0; block < table.length; block += 3 * step) {
      for (let low = block; low < block + step; low++) table[low + 2 * step] = table[low] | table[low + step];
    }
  }
  for (let step = 1; step < table.length; step *= 3) {
    for (let block = 0; block < table.length; block += 3 * step) {
      for (let low = block; low < block + step; low++) {
        if (table[low + 2 * step] & MEETS_ZERO) continue;
        table[low] |= GLUED;
        table[low + step] |= GLUED;
      }
    }
  }
  return table;
}

function cubeAt(index: number, variables: number): Cube {
  return (index + 3 ** variables).toString(3).slice(1).replaceAll("2", "-");
}

function cubesWhere(table: Uint8Array, variables: number, wanted: (cell: number) => boolean): Cube[] {
  const cubes: Cube[] = [];
  for (let index = 0; index < table.length; index++) if (wanted(table[index])) cubes.push(cubeAt(index, variables));
  return cubes;
}

function isPrime(cell: number): boolean {
  return !(cell & (MEETS_ZERO | GLUED));
}

/** Every prime implicant of the function with its free points taken as ones. */
export function primeImplicants(variables: number, zeros: readonly Cube[]): Cube[] {
  return cubesWhere(glue(variables, [], zeros), variables, isPrime);
}

/** The prime implicants that cover a one, and so may appear in a minimal DNF. */
export function usefulPrimes(variables: number, ones: readonly Cube[], zeros: readonly Cube[]): Cube[] {
  return cubesWhere(glue(variables, ones, zeros), variables, (cell) => cell === MEETS_ONE);
}

/** The cubes with no dash, with one, with two…; within a stage they go by their count of ones, as on paper. */
export function gluingStages(variables: number, zeros: readonly Cube[]): Implicant[][] {
  const table = glue(variables, [], zeros);
  const primes = new Set(cubesWhere(table, variables, isPrime));
  const count = (cube: Cube, digit: string): number => cube.split(digit).length - 1;
  const stages: Implicant[][] = [];
  const implicants = cubesWhere(table, variables, (cell) => !(cell & MEETS_ZERO));
  for (const cube of implicants.sort((a, b) => count(a, "1") - count(b, "1"))) {
    stages[count(cube, "-")] ??= [];
    stages[count(cube, "-")].push({ cube, prime: primes.has(cube) });
  }
  return stages;
}
