import { type BigIntStats, fstatSync, statSync } from "node:fs";
import type { InputError } from "../text/input-error.ts";
import { inputError } from "./messages/index.ts";

export function errorCode(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? "";
}

export function fileError(action: "read" | "write", path: string, error: unknown): InputError {
  const code = errorCode(error);
  return inputError(
    action === "read" ? "unreadable" : "unwritable",
    (m) => m.cannot[action]((m.systemErrors as Record<string, string>)[code] ?? code),
    { file: path === "-" ? undefined : path },
  );
}

/** Waits for a non-blocking pipe without spinning. */
export function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}

/** A file's id on Windows has 64 bits, and as plain numbers the ids of two files may round to one. */
export function statOf(path: string): BigIntStats | undefined {
  try {
    return path === "-" ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Node's streams are slow to load, so a file or a pipe is ruled out without them. */
export function isTerminal(descriptor: 1 | 2): boolean {
  if (process.platform !== "win32" && !fstatSync(descriptor).isCharacterDevice()) return false;
  return (descriptor === 1 ? process.stdout : process.stderr).isTTY;
}
