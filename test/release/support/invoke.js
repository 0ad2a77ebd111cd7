import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { READERS } from "./readers.js";

/** Ends a command that should have refused to start, such as `serve` on a bad port. */
const TIMEOUT_MS = 60_000;

export function runCommand(bin, args, { cwd, input, locale = "en_US.UTF-8" } = {}) {
  const options = { cwd, env: { ...process.env, LC_ALL: locale }, timeout: TIMEOUT_MS };
  return new Promise((resolve) => {
    const child = execFile(process.execPath, [bin, ...args], options, (_error, stdout, stderr) => {
      resolve({ exit: child.exitCode, stdout, stderr });
    });
    child.stdin.end(input);
  });
}

function readOutput(reader, text) {
  try {
    return READERS[reader](text);
  } catch (error) {
    return { unreadable: error.message };
  }
}

function readWrittenFiles(folder, readerOfFile) {
  const files = Object.entries(readerOfFile).map(([name, reader]) => {
    const path = join(folder, name);
    return [name, existsSync(path) ? readOutput(reader, readFileSync(path, "utf8")) : null];
  });
  return Object.fromEntries(files);
}

async function invokeIn(cwd, bin, { args, stdin, locale, stdout = "prose", files = {} }) {
  const input = stdin && readFileSync(join(cwd, stdin));
  const result = await runCommand(bin, args, { cwd, input, locale });
  return {
    exit: result.exit,
    stdout: readOutput(stdout, result.stdout),
    stderr: READERS.prose(result.stderr),
    files: readWrittenFiles(cwd, files),
  };
}

/**
 * Runs one invocation among the inputs, or in a copy of them if it writes. `stdin` names an input, `stdout` a reader,
 * and `files` the reader of each file that it writes. A file that is not there afterwards reads as null.
 */
export async function invoke(bin, inputs, invocation) {
  if (!invocation.files) return invokeIn(inputs, bin, invocation);
  const copy = mkdtempSync(join(tmpdir(), "alu1-release-"));
  try {
    cpSync(inputs, copy, { recursive: true });
    return await invokeIn(copy, bin, invocation);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
