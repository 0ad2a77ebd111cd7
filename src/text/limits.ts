import { foreignKind } from "./file-kinds.ts";
import type { InputError } from "./input-error.ts";
import { inputError } from "./messages/index.ts";

export const MEBIBYTE = 1024 * 1024;

/** The most that we read of a source, a task file, a field table or an image of control memory. */
export const MAX_TEXT_BYTES = MEBIBYTE;
export const MAX_TABLE_BYTES = 16 * MEBIBYTE;
export const MAX_TABLE_ROWS = 100_000;
export const MAX_TABLE_COLUMNS = 1000;

export function tooLarge(limit: number, file?: string): InputError {
  return inputError("too-large", (m) => m.tooLarge(limit / MEBIBYTE), { file });
}

/** For a file past its limit, given its first bytes. A report full of pictures is better told that it is not text. */
export function oversized(head: Uint8Array, limit: number, file?: string): InputError {
  const kind = foreignKind(head);
  return kind && kind !== "zip" ? inputError("not-text", (m) => m.foreign[kind], { file }) : tooLarge(limit, file);
}
