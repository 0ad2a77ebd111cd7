import { strFromU8, strToU8 } from "fflate";
import type { NamedBytes } from "../../../../text/named-bytes.ts";
import { type NumberCode, operandText } from "../../../../text/number-codes.ts";
import { openAmong } from "../../../../ui/given-files.ts";
import { exampleOperands } from "../../grader/tasks/assignment.ts";
import { builtInTask, sameCode, type TaskCodes } from "../../grader/tasks/built-in.ts";
import { readDumps } from "../../grader/tasks/dumps.ts";
import { codesOf, isBuiltIn, type Task, taskOf } from "../../grader/tasks/task.ts";
import { readTaskFile } from "../../grader/tasks/task-file.ts";
import type { Alu1Program, TaskChoice } from "./program.ts";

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

/** While the task's code is chosen, each operand keeps the code that the task gives it. */
export function codesInUse(task: Task | undefined, code: NumberCode): TaskCodes {
  return task && isBuiltIn(task.goal) && task.goal.codes.result === code ? task.goal.codes : sameCode(code);
}

/** The code and the operands that show one case of a task. */
export function caseSettings(task: Task, [Ax, Bx] = exampleOperands(task)[0]): Pick<Alu1Program, "ax" | "bx" | "code"> {
  const { a, b, result } = codesOf(task);
  return { ax: operandText(Ax, a), bx: operandText(Bx, b), code: result };
}
