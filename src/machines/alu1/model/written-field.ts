import { excerpt, fold } from "../../../text/characters.ts";
import type { Place } from "../../../text/input-error.ts";
import { CODES_PER_FIELD } from "./field-table.ts";
import { inputError } from "./messages/index.ts";
import { isOp, type Op } from "./operations.ts";

/** One field as a file or a header lists it. A dash or an empty cell leaves its code unassigned. */
export function checkField(
  name: string,
  cells: readonly (string | null)[],
  placeOf: (index: number) => Place = () => ({}),
): (Op | null)[] {
  if (cells.length > CODES_PER_FIELD) {
    throw inputError("field-too-long", (m) => m.fieldTooLong(name), placeOf(CODES_PER_FIELD));
  }
  const ops: (Op | null)[] = Array(CODES_PER_FIELD).fill(null);
  cells.forEach((cell, index) => {
    const op = fold(cell ?? "").trim();
    if (/^[-–—]?$/.test(op)) return;
    if (!isOp(op)) throw inputError("unknown-op", (m) => m.unknownOpInField(excerpt(cell ?? ""), name), placeOf(index));
    if (ops.includes(op)) throw inputError("repeated-op", (m) => m.repeatedInField(op, name), placeOf(index));
    ops[index] = op;
  });
  return ops;
}
