import { STATE_NAMES, type StateName } from "../../model/registers.ts";
import type { RunStatus } from "../../model/run.ts";
import { MEMORY_WORDS } from "../../model/word.ts";

// What the compiled code and its caller agree on: where things lie in the shared memory.

export const MAX_CASES = 131_072;

/** Two bytes a word, set once its conditional jump has fallen through, or has been taken. */
export const BRANCHES_AT = 0;
export const BRANCHES_BYTES = 2 * MEMORY_WORDS;
/** Two bytes a case: Bx, then Ax. */
export const OPERANDS_AT = BRANCHES_AT + BRANCHES_BYTES;
export const RECORDS_AT = OPERANDS_AT + 2 * MAX_CASES;

/** A case's record: a byte for each register, the status, the address, and the clocks as 32 bits. */
export const RECORD_BYTES = 16;
export const STATUS_OFFSET = STATE_NAMES.length;
export const ADDRESS_OFFSET = STATUS_OFFSET + 1;
export const CYCLES_OFFSET = 12;

export const STATUSES: readonly RunStatus[] = ["halted", "ran-off-end", "cycle-limit"];

export function offsetOf(register: StateName): number {
  return STATE_NAMES.indexOf(register);
}

export function branchOffset(address: number, jumped: boolean): number {
  return 2 * address + Number(jumped);
}
