export const DEFAULT_PAL_TERMS = 3;
export const LEAST_PAL_TERMS = 2;
export const MOST_PAL_TERMS = 64;

/** Cells are chained, so each after the first spends one of its `q` terms on the cell before. */
export function palCells(terms: number, q: number): number {
  return Math.max(1, Math.ceil((terms - q) / (q - 1)) + 1);
}

export function totalCells(functions: readonly { cubes: readonly unknown[] }[], q: number): number {
  return functions.reduce((sum, { cubes }) => sum + palCells(cubes.length, q), 0);
}
