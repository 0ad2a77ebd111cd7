import { type BigIntStats, realpathSync, renameSync, rmSync, writeFileSync, writeSync } from "node:fs";
import type { Context } from "./context.ts";
import { inputError } from "./messages/index.ts";
import { errorCode, fileError, isTerminal, pause, statOf } from "./system.ts";

/** Text, or the bytes of a file such as a zip. */
type Output = string | Uint8Array;

function write(descriptor: 1 | 2, text: Output): void {
  // Only Node's stream knows how to put Cyrillic on a Windows console.
  if (isTerminal(descriptor)) {
    (descriptor === 1 ? process.stdout : process.stderr).write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if (errorCode(error) === "EAGAIN") pause();
      // A reader that has left, as `head` does, wants no more and no complaint.
      else if (descriptor === 2 || ["EPIPE", "EOF", "ECONNRESET"].includes(errorCode(error))) return;
      else throw fileError("write", "<stdout>", error);
    }
  }
}

export function printResult(text: Output): void {
  write(1, text);
}

/** Diagnostics and progress. */
export function printNotice(text: string): void {
  write(2, text);
}

/** Compares the files themselves, so a link or another spelling of the path is no way round. */
export function refuseToReplaceInput(path: string, context: Context): void {
  const target = path === "-" ? undefined : statOf(path);
  if (!target?.isFile()) return;
  const isTarget = (input: BigIntStats | undefined): boolean => input?.dev === target.dev && input.ino === target.ino;
  if (context.inputs.map(statOf).some(isTarget)) {
    throw inputError("output-is-input", (m) => m.outputIsInput, { file: path });
  }
}

function replaceFile(path: string, text: Output): void {
  const existing = statOf(path);
  if (existing && !existing.isFile()) {
    writeFileSync(path, text);
    return;
  }
  const target = existing ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text, { mode: existing && Number(existing.mode) });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Writes to `-o`, whole or not at all, or else to standard output. */
export function deliver(text: Output, path: string | undefined, context: Context): void {
  if (path === undefined || path === "-") {
    printResult(text);
    return;
  }
  refuseToReplaceInput(path, context);
  try {
    replaceFile(path, text);
  } catch (error) {
    throw fileError("write", path, error);
  }
}
