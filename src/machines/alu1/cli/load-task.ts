import type { Context } from "../../../cli/context.ts";
import { openFile, pathBeside } from "../../../cli/input.ts";
import { statOf } from "../../../cli/system.ts";
import type { OpenBeside } from "../../../text/named-bytes.ts";
import { findBuiltInTask, unknownTask } from "../grader/tasks/built-in.ts";
import type { DumpOptions } from "../grader/tasks/dumps.ts";
import { type Task, taskOf } from "../grader/tasks/task.ts";
import { taskChosen } from "../grader/tasks/task-choice.ts";
import { readTaskFile } from "../grader/tasks/task-file.ts";
import { taskCarriedBy } from "../saved-file/task-lines.ts";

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

/** The task in a source's header. */
export function taskNamedIn(source: string): Task | undefined {
  const carried = taskCarriedBy(source);
  // Its field table is in the header too, and not in a file that a replay could name.
  return carried && { ...taskChosen(carried.task, carried.code), fieldsFile: undefined };
}
