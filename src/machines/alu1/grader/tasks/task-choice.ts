import { strFromU8, strToU8 } from "fflate";
import * as v from "valibot";
import { openAmong } from "../../../../text/given-together.ts";
import type { NamedBytes } from "../../../../text/named-bytes.ts";
import type { NumberCode } from "../../../../text/number-codes.ts";
import { builtInTask } from "./built-in.ts";
import { readDumps } from "./dumps.ts";
import { type Task, taskOf } from "./task.ts";
import { readTaskFile } from "./task-file.ts";

export const filesChoiceSchema = v.object({
  kind: v.picklist(["task", "dumps"]),
  /** The first is the task file or the dumps. Each character of `bytes` is one byte of the file as it was given. */
  files: v.pipe(v.array(v.object({ name: v.string(), bytes: v.string() })), v.minLength(1)),
  base: v.optional(v.picklist([2, 10])),
});

export const taskChoiceSchema = v.union([v.object({ id: v.string() }), filesChoiceSchema]);

/** A task as it is kept with a program: a built-in one's id, or the very files that it was read from. */
export type TaskChoice = v.InferOutput<typeof taskChoiceSchema>;

export function choiceOfFiles(kind: "task" | "dumps", files: readonly NamedBytes[]): TaskChoice {
  return { kind, files: files.map(({ name, bytes }) => ({ name, bytes: strFromU8(bytes, true) })) };
}

/** `code` is for dumps that come alone; a task file names its own. */
export function taskChosen(choice: TaskChoice, code: NumberCode | undefined): Task {
  if ("id" in choice) return taskOf(builtInTask(choice.id));
  const files = choice.files.map(({ name, bytes }) => ({ name, bytes: strToU8(bytes, true) }));
  const { kind, base } = choice;
  if (kind === "task") return readTaskFile(files[0], { base, open: openAmong(files) });
  return { name: files[0].name, goal: readDumps(files[0], { code, base }) };
}
