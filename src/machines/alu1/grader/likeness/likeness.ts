import type { Likeness } from "../../../../grading/grader.ts";
import { assemble } from "../../assembler/assemble.ts";
import { examples } from "../../assembler/examples.ts";
import type { ControlMemory } from "../../model/word.ts";
import type { Task } from "../tasks/task.ts";
import { outlineKey, outputsOf } from "./outline.ts";

let assembled: { name: string; memory: ControlMemory }[] | undefined;
/** An example's key depends on the registers that are looked at, and on nothing else in a task. */
const keys = new Map<string, string>();

function exampleWith(key: string, task: Task): string | undefined {
  assembled ??= examples("en").map(({ name, source }) => ({ name, memory: assemble(source).memory }));
  const matching = assembled.filter(({ name, memory }) => {
    const asked = `${name} ${outputsOf(task, memory)}`;
    if (!keys.has(asked)) keys.set(asked, outlineKey(memory, task));
    return keys.get(asked) === key;
  });
  // One program may be shipped for two tasks, each under that task's name.
  return (matching.find(({ name }) => name === task.name.replace(":", "-")) ?? matching[0])?.name;
}

export const likeness: Likeness<Task> = { leastLines: 8, exampleWith };
