import { dirname, isAbsolute, join } from "node:path";
import type { Context } from "../../../cli/context.ts";
import { displayName, readBytes } from "../../../cli/input.ts";
import { statOf } from "../../../cli/system.ts";
import type { NamedBytes, OpenBeside } from "../../../text/named-bytes.ts";
import { findBuiltInTask, unknownTask } from "../grader/tasks/built-in.ts";
import type { DumpOptions } from "../grader/tasks/dumps.ts";
import { type Task, taskOf } from "../grader/tasks/task.ts";
import { readTaskFile } from "../grader/tasks/task-file.ts";

export function openFile(path: string, context: Context, limit?: number): NamedBytes {
  context.inputs.push(path);
  return { name: displayName(path), bytes: readBytes(path, limit) };
}

/** A path written on Windows must open on a server too. */
export function pathBeside(path: string, beside: string): string {
  return isAbsolute(path) ? path : join(dirname(beside), path.replaceAll("\\", "/"));
}

/** A built-in task by its id, or else a task file. */
export function loadTask(name: string, options: DumpOptions, context: Context): Task {
  const goal = findBuiltInTask(name);
  if (goal) return taskOf(goal);
  if (!statOf(name) && !/[./\\]/.test(name)) throw unknownTask(name);
  const open: OpenBeside = (path, beside, limit) => openFile(pathBeside(path, beside), context, limit);
  return readTaskFile(openFile(name, context), {
    code: options.code,
    base: options.base,
    encoding: context.encoding,
    open,
  });
}
