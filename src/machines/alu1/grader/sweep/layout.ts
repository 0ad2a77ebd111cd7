import { STATE_NAMES, type StateName } from "../../model/registers.ts";
import type { RunStatus } from "../../model/run.ts";
import { MEMORY_WORDS } from "../../model/word.ts";

// What the compiled code and its caller agree on: where things lie in the shared memory.

const MAX_CASES = 131_072;
/** Lanes read and write a few cases past the last. */
const COLUMN_CASES = MAX_CASES + 64;

/** Two bytes a word, set once its conditional jump has fallen through, or has been taken. */
export const BRANCHES_AT = 0;
export const BRANCHES_BYTES = 2 * MEMORY_WORDS;
/** A vector for each value of a byte, with that value in every lane. */
export const CONSTANTS_AT = BRANCHES_AT + BRANCHES_BYTES;
const CONSTANTS_BYTES = 256 * 16;
/** Two bytes a case: Bx, then Ax. */
export const OPERANDS_AT = CONSTANTS_AT + CONSTANTS_BYTES;
/** Four bytes a case. */
export const CYCLES_AT = OPERANDS_AT + 2 * COLUMN_CASES;
const COLUMNS_AT = CYCLES_AT + 4 * COLUMN_CASES;

/** Each has a byte a case, so that neighbouring cases are written at once. */
export const COLUMNS = [...STATE_NAMES, "status", "address"] as const;
export type Column = StateName | "status" | "address";
export const TOTAL_BYTES = COLUMNS_AT + COLUMNS.length * COLUMN_CASES;

export const STATUSES: readonly RunStatus[] = ["halted", "ran-off-end", "cycle-limit"];

export function columnAt(column: Column): number {
  return COLUMNS_AT + COLUMNS.indexOf(column) * COLUMN_CASES;
}

export function branchOffset(address: number, jumped: boolean): number {
  return 2 * address + Number(jumped);
}
