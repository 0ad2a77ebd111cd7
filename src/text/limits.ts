import type { InputError } from "./input-error.ts";
import { refusal } from "./messages/index.ts";

export const MEBIBYTE = 1024 * 1024;

/** The most that we read of a source, a task file, a field table or an image of control memory. */
export const MAX_TEXT_BYTES = MEBIBYTE;
export const MAX_TABLE_BYTES = 16 * MEBIBYTE;
export const MAX_TABLE_ROWS = 100_000;
export const MAX_TABLE_COLUMNS = 1000;

export function tooLarge(limit: number, file?: string): InputError {
  return refusal("too-large", (m) => m.tooLarge(limit / MEBIBYTE), { file });
}
