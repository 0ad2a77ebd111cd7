import { type Op, opNumber } from "./operations.ts";

export const FIELD_NAMES = ["Y1", "Y2", "Y3", "Y4", "Y5"] as const;
export const CODES_PER_FIELD = 7;

/** Five fields, each listing the micro-operations of codes 001…111; `null` leaves a code unassigned. */
export type FieldTable = readonly (readonly (Op | null)[])[];

export const DEFAULT_FIELDS: FieldTable = [
  ["y0", "y1", "y24", "y25", "y26", "y27", "y21"],
  ["y2", "y4", "y5", "y30", "y31", null, null],
  ["y3", "y6", "y7", "y14", "y15", "y22", "y23"],
  ["y8", "y9", "y10", "y11", "y12", "y13", "y32"],
  ["y16", "y17", "y18", "y28", "y29", "y19", "y20"],
];

export function fieldsHolding(op: Op, table: FieldTable): number[] {
  return table.map((_, index) => index).filter((index) => table[index].includes(op));
}

/**
 * The code of each field for these micro-operations, or undefined if they cannot all have a field.
 * The answer does not depend on the order in which they are written.
 */
export function placeOps(ops: readonly Op[], table: FieldTable): number[] | undefined {
  const sorted = [...ops].sort((a, b) => opNumber(a) - opNumber(b));
  const codes = FIELD_NAMES.map(() => 0);
  const placeFrom = (index: number): boolean =>
    index === sorted.length ||
    fieldsHolding(sorted[index], table).some((field) => {
      if (codes[field] !== 0) return false;
      codes[field] = table[field].indexOf(sorted[index]) + 1;
      if (placeFrom(index + 1)) return true;
      codes[field] = 0;
      return false;
    });
  return placeFrom(0) ? codes : undefined;
}

/** The fewest of `placed` that leave `op` without a field, and the fields that they compete for. */
export function crowdingOut(op: Op, placed: readonly Op[], table: FieldTable): { rivals: Op[]; fields: string[] } {
  let rivals = [...placed];
  for (const candidate of placed) {
    const without = rivals.filter((rival) => rival !== candidate);
    if (!placeOps([...without, op], table)) rivals = without;
  }
  const wanted = [...rivals, op].flatMap((rival) => fieldsHolding(rival, table));
  return { rivals, fields: FIELD_NAMES.filter((_, field) => wanted.includes(field)) };
}
