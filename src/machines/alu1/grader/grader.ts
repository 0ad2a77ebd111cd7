import type { Grader } from "../../../grading/grader.ts";
import { errorVerdict } from "../../../grading/verdict.ts";
import { canRunWasm } from "../../../grading/wasm.ts";
import { decodeSource } from "../assembler/source-file.ts";
import { ALU1 } from "../name.ts";
import { caveats, gradeSource } from "./grade.ts";
import { replayCommand } from "./replay.ts";
import { findBuiltInTask, unknownTask } from "./tasks/built-in.ts";
import type { Task } from "./tasks/task.ts";
import { taskOf } from "./tasks/task.ts";
import type { Alu1Verdict } from "./verdict/verdict.ts";
import { verdictJson } from "./verdict/verdict.ts";

export const grader: Grader<Task, Alu1Verdict> = {
  machine: ALU1,
  sourceEndings: [".alu", ".txt"],
  builtInTasks: {
    find(id) {
      const goal = findBuiltInTask(id);
      return goal && taskOf(goal);
    },
    unknown: unknownTask,
    labWithVariants: "lab1",
  },
  readSource: decodeSource,
  grade(source, task, language) {
    const { verdict, assembly } = gradeSource(source, task, language);
    return { verdict, memoryKey: assembly.words.join() };
  },
  errorVerdict,
  replayCommands: ({ counterexamples }, file, task) => counterexamples.map((pair) => replayCommand(file, task, pair)),
  verdictJson,
  caveats,
  isSlowHere: () => !canRunWasm(),
};
