import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { decodeSource } from "../machines/alu1/assembler/source-file.ts";
import { DEFAULT_FIELDS, type FieldTable } from "../machines/alu1/model/field-table.ts";
import { InputError, within } from "../text/input-error.ts";
import { MAX_TEXT_BYTES, oversized } from "../text/limits.ts";
import type { Context } from "./context.ts";
import { errorCode, fileError, pause, statOf } from "./system.ts";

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

/** Reads a text file and hands it to a parser, whose error then names the file. */
export function readWith<T>(path: string, context: Context, parse: (text: string) => T): T {
  context.inputs.push(path);
  return within({ file: displayName(path) }, () => parse(decodeSource(readBytes(path), context.encoding)));
}

export function readText(path: string, context: Context): string {
  return readWith(path, context, (text) => text);
}

/** A source may be named as a report names it, `class.zip/Ivanov/lab1.alu`, so that a replay needs no unpacking. */
export async function readSource(path: string, context: Context): Promise<string> {
  const [, archive, inside] = /^(.*?\.zip)[\\/](.+)$/is.exec(path) ?? [];
  if (!archive || !statOf(archive)?.isFile()) return readText(path, context);
  const { MAX_ZIP_BYTES, readZip } = await import("../text/zip.ts");
  context.inputs.push(archive);
  return within({ file: path }, () => {
    const entry = readZip(readBytes(archive, MAX_ZIP_BYTES)).find(({ name }) => name === inside.replaceAll("\\", "/"));
    if (!entry) throw fileError("read", path, { code: "ENOENT" });
    return decodeSource(entry.read(), context.encoding);
  });
}

export async function readFields(path: string | undefined, context: Context): Promise<FieldTable> {
  if (path === undefined) return DEFAULT_FIELDS;
  const { parseFieldTable } = await import("../machines/alu1/model/field-table-file.ts");
  return readWith(path, context, parseFieldTable);
}
