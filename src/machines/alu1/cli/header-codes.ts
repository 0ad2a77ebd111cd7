import type { Context } from "../../../cli/context.ts";
import { printNotice } from "../../../cli/output.ts";
import { tryReading } from "../../../text/input-error.ts";
import { codeFlags } from "../grader/replay.ts";
import { builtInTask, type TaskCodes } from "../grader/tasks/built-in.ts";
import { taskCarriedBy } from "../saved-file/task-lines.ts";
import { messages } from "./messages/index.ts";

/** A negative operand in another code than the task's gives a right program a wrong result. */
export function noteOtherCodes(source: string, used: TaskCodes, context: Context): void {
  const task = tryReading(() => taskCarriedBy(source)).value?.task;
  if (!task || !("id" in task)) return;
  const { a, b, result } = builtInTask(task.id).codes;
  if (result === "unsigned" || (a === used.a && b === used.b && result === used.result)) return;
  printNotice(`${messages[context.language].run.otherCodes(task.id, codeFlags({ a, b, result }).join(" "))}\n`);
}
