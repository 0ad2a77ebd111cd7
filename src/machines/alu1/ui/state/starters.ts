import type { Language } from "../../../../text/language.ts";
import type { Starters } from "../../../../ui/state/codec.ts";
import { type Alu1Example, examples, taskNamedIn } from "../../assembler/examples.ts";
import { builtInTask, findBuiltInTask, taskIds } from "../../grader/tasks/built-in.ts";
import { taskOf } from "../../grader/tasks/task.ts";
import type { Alu1Program } from "./program.ts";
import { caseSettings } from "./task-choice.ts";

const FIRST_EXAMPLE = "add-sign-magnitude";

function exampleProgram({ name, source, task }: Alu1Example): Alu1Program {
  return { name, source, task: { id: task }, ...caseSettings(taskOf(builtInTask(task))) };
}

function firstProgram(language: Language): Alu1Program {
  const all = examples(language);
  return { ...exampleProgram(all.find(({ name }) => name === FIRST_EXAMPLE) ?? all[0]), bx: "-17" };
}

/** A new program goes on with the task, operands and field table of the open one, unless it names a task. */
export function programAfter(open: Alu1Program, name: string, source: string, words?: number[]): Alu1Program {
  const goal = findBuiltInTask(taskNamedIn(source) ?? "");
  return { ...open, name, source, words, ...(goal && { task: { id: goal.id }, ...caseSettings(taskOf(goal)) }) };
}

function examplesInTaskOrder(language: Language): Alu1Example[] {
  const ids = taskIds();
  return examples(language).sort((a, b) => ids.indexOf(a.task) - ids.indexOf(b.task));
}

export const starters: Starters<Alu1Program> = {
  examples: examplesInTaskOrder,
  ofExample: exampleProgram,
  first: firstProgram,
  blank: (open, name) => programAfter(open, name, ""),
};
