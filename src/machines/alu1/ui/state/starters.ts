import type { Language } from "../../../../text/language.ts";
import { type Example, examples, taskNamedIn } from "../../assembler/examples.ts";
import { builtInTask, findBuiltInTask } from "../../grader/tasks/built-in.ts";
import { taskOf } from "../../grader/tasks/task.ts";
import type { Program } from "./program.ts";
import { caseSettings } from "./task-choice.ts";

const FIRST_EXAMPLE = "add-sign-magnitude";

export function exampleProgram({ name, source, task }: Example): Program {
  return { name, source, task: { id: task }, ...caseSettings(taskOf(builtInTask(task))) };
}

export function firstProgram(language: Language): Program {
  const all = examples(language);
  return { ...exampleProgram(all.find(({ name }) => name === FIRST_EXAMPLE) ?? all[0]), bx: "-17" };
}

/** A new program goes on with the task, operands and field table of the open one, unless it names a task. */
export function programAfter(open: Program, name: string, source: string, words?: number[]): Program {
  const goal = findBuiltInTask(taskNamedIn(source) ?? "");
  return { ...open, name, source, words, ...(goal && { task: { id: goal.id }, ...caseSettings(taskOf(goal)) }) };
}

/** The comments of an example that has not been changed, in another language. */
export function translatedExample(source: string, from: Language, to: Language): string | undefined {
  const name = examples(from).find((example) => example.source === source)?.name;
  return examples(to).find((example) => example.name === name)?.source;
}
