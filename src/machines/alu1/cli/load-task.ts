import type { Context } from "../../../cli/context.ts";
import { openFile, pathBeside } from "../../../cli/input.ts";
import { statOf } from "../../../cli/system.ts";
import type { OpenBeside } from "../../../text/named-bytes.ts";
import { findBuiltInTask, unknownTask } from "../grader/tasks/built-in.ts";
import type { DumpOptions } from "../grader/tasks/dumps.ts";
import { type Task, taskOf } from "../grader/tasks/task.ts";
import { readTaskFile } from "../grader/tasks/task-file.ts";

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
