import { type NumberCode, operandText } from "../../../../text/number-codes.ts";
import { exampleOperands } from "../../grader/tasks/assignment.ts";
import { sameCode, type TaskCodes } from "../../grader/tasks/built-in.ts";
import { codesOf, isBuiltIn, type Task } from "../../grader/tasks/task.ts";
import type { Alu1Program } from "./program.ts";

/** While the task's code is chosen, each operand keeps the code that the task gives it. */
export function codesInUse(task: Task | undefined, code: NumberCode): TaskCodes {
  return task && isBuiltIn(task.goal) && task.goal.codes.result === code ? task.goal.codes : sameCode(code);
}

export function isMixed({ a, b, result }: TaskCodes): boolean {
  return a !== result || b !== result;
}

/** The code and the operands that show one case of a task. */
export function caseSettings(task: Task, [Ax, Bx] = exampleOperands(task)[0]): Pick<Alu1Program, "ax" | "bx" | "code"> {
  const { a, b, result } = codesOf(task);
  return { ax: operandText(Ax, a), bx: operandText(Bx, b), code: result };
}
