import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { InputError, within } from "../text/input-error.ts";
import { MAX_TEXT_BYTES, oversized } from "../text/limits.ts";
import type { NamedBytes } from "../text/named-bytes.ts";
import type { Context } from "./context.ts";
import { errorCode, fileError, pause } from "./system.ts";

const STANDARD_INPUT = 0;
const CHUNK_BYTES = 65_536;

export function displayName(path: string): string {
  return path === "-" ? "<stdin>" : path;
}

/** Counts as it reads, since a pipe or a device does not tell its size. */
function readAtMost(descriptor: number, limit: number): Uint8Array {
  const stats = fstatSync(descriptor);
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  if (stats.size > limit) throw oversized(chunk.subarray(0, readSync(descriptor, chunk)), limit);
  if (stats.isFile() && stats.size > 0) return readFileSync(descriptor);
  const chunks: Uint8Array[] = [];
  for (let total = 0; total <= limit; ) {
    try {
      const count = readSync(descriptor, chunk);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(chunk.subarray(0, count)));
      total += count;
    } catch (error) {
      if (errorCode(error) === "EOF") return Buffer.concat(chunks);
      if (errorCode(error) !== "EAGAIN") throw error;
      pause();
    }
  }
  throw oversized(chunks[0], limit);
}

/** Reads a file, or standard input for `-`. */
export function readBytes(path: string, limit = MAX_TEXT_BYTES): Uint8Array {
  return within({ file: displayName(path) }, () => {
    let descriptor = STANDARD_INPUT;
    try {
      if (path !== "-") descriptor = openSync(path, "r");
      return readAtMost(descriptor, limit);
    } catch (error) {
      throw error instanceof InputError ? error : fileError("read", path, error);
    } finally {
      if (descriptor !== STANDARD_INPUT) closeSync(descriptor);
    }
  });
}

/** Reads a file that the command must then not write over. */
export function openFile(path: string, context: Context, limit?: number): NamedBytes {
  context.inputs.push(path);
  return { name: displayName(path), bytes: readBytes(path, limit) };
}

/** A path written on Windows must open on a server too. */
export function pathBeside(path: string, beside: string): string {
  return isAbsolute(path) ? path : join(dirname(beside), path.replaceAll("\\", "/"));
}
