import { strFromU8, strToU8 } from "fflate";
import * as v from "valibot";
import { printable, splitLines } from "../../../text/characters.ts";
import { MAX_TEXT_BYTES } from "../../../text/limits.ts";
import { NUMBER_CODES, type NumberCode } from "../../../text/number-codes.ts";
import { packBytes, unpackBytes } from "../../../text/packed-text.ts";
import { findBuiltInTask, unknownTask } from "../grader/tasks/built-in.ts";
import { filesChoiceSchema, type TaskChoice } from "../grader/tasks/task-choice.ts";
import { inputError } from "./messages/index.ts";

// A source names its task in a comment: `# task: lab1:23`, or `# task: file "lab.json"`. The files of such a task are
// packed into the source's last line, where they move no other line's number.

const VERSION = 1;
const TASK_LINE = /^\s*#\s*task:(.*)$/i;
const FILE_NAME = /^file "(.*)"$/;
const LOOKS_LIKE_ID = /^\w+:[\w-]+$/;
const PACKED_LINE = /^\s*#\s*task-files v(\d+):(.*)$/i;

/** With them a source must stay within its own limit. */
export const MAX_PACKED_TASK_BYTES = MAX_TEXT_BYTES / 2;
const MAX_UNPACKED_BYTES = 4 * MAX_TEXT_BYTES;

const packedSchema = v.object({ task: filesChoiceSchema, code: v.optional(v.picklist(NUMBER_CODES)) });

export interface CarriedTask {
  task: TaskChoice;
  /** For dumps that come alone. */
  code?: NumberCode;
}

function valueIn(line: string): string {
  return TASK_LINE.exec(line)?.[1].trim() ?? "";
}

/** `# Task: add two numbers` is the student's own comment, and must never be rewritten. */
export function isTaskLine(line: string): boolean {
  const value = valueIn(line);
  return value !== "" && (FILE_NAME.test(value) || findBuiltInTask(value) !== undefined);
}

export function isPackedLine(line: string): boolean {
  return PACKED_LINE.test(line);
}

export function taskLine(task: TaskChoice): string {
  return `# task: ${"id" in task ? task.id : `file "${printable(task.files[0].name)}"`}`;
}

/** Nothing for a built-in task, which needs none, or for files that are too large. */
export function packedLine({ task, code }: CarriedTask): string | undefined {
  if ("id" in task) return undefined;
  const bytes = strToU8(JSON.stringify({ task, code }));
  const letters = bytes.length > MAX_UNPACKED_BYTES ? undefined : packBytes(bytes);
  return letters && letters.length <= MAX_PACKED_TASK_BYTES ? `# task-files v${VERSION}: ${letters}` : undefined;
}

function unpackTask(text: string, line: number): CarriedTask {
  const [, version, letters] = PACKED_LINE.exec(text) ?? [];
  if (Number(version) !== VERSION) throw inputError("newer-version", (m) => m.newer, { line });
  try {
    const bytes = unpackBytes(letters.trim(), MAX_UNPACKED_BYTES) ?? new Uint8Array();
    return v.parse(packedSchema, JSON.parse(strFromU8(bytes)));
  } catch {
    throw inputError("bad-header", (m) => m.damaged, { line });
  }
}

/** The task that a source names, if any. Throws an InputError for one that it names but cannot give. */
export function taskCarriedBy(source: string): CarriedTask | undefined {
  const lines = splitLines(source).map(({ text }) => text);
  const named = lines.findIndex(isTaskLine);
  if (named < 0) {
    const mistyped = lines.map(valueIn).find((value) => LOOKS_LIKE_ID.test(value));
    if (mistyped) throw unknownTask(mistyped);
    return undefined;
  }
  const value = valueIn(lines[named]);
  const goal = findBuiltInTask(value);
  if (goal) return { task: { id: goal.id } };
  const packed = lines.findIndex(isPackedLine);
  if (packed >= 0) return unpackTask(lines[packed], packed + 1);
  const name = FILE_NAME.exec(value)?.[1] ?? "";
  throw inputError("missing-file", (m) => m.notCarried(printable(name)), { line: named + 1 });
}
