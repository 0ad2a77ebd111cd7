import type { Grader } from "../../../grading/grader.ts";
import { errorVerdict } from "../../../grading/verdict.ts";
import { canRunWasm } from "../../../grading/wasm.ts";
import { isError } from "../../../text/diagnostic.ts";
import { assemble } from "../assembler/assemble.ts";
import { lineKind } from "../assembler/line-kind.ts";
import { decodeSource } from "../assembler/source-file.ts";
import { ALU1 } from "../name.ts";
import { caveats } from "./grade.ts";
import { advise } from "./hints/advise.ts";
import { likeness } from "./likeness/likeness.ts";
import { markSource } from "./marker.ts";
import { replayCommand } from "./replay.ts";
import { findBuiltInTask, unknownTask } from "./tasks/built-in.ts";
import type { Task } from "./tasks/task.ts";
import { taskOf } from "./tasks/task.ts";
import { assumedBases } from "./verdict/assumed-bases.ts";
import type { Alu1Verdict } from "./verdict/verdict.ts";
import { verdictJson } from "./verdict/verdict.ts";

export const grader: Grader<Task, Alu1Verdict> = {
  // Not spread, which would keep a bundler from leaving this object out of a worker.
  readSource: decodeSource,
  grade: markSource,
  advise,
  errorVerdict,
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
  lineKind,
  assembles: (source, { fields }) => !assemble(source, { fields }).diagnostics.some(isError),
  likeness,
  replayCommands: ({ counterexamples }, file, task) => counterexamples.map((pair) => replayCommand(file, task, pair)),
  verdictJson,
  caveats(task, language, hasFailures) {
    const assumed = hasFailures ? assumedBases(task, language) : [];
    return [...caveats(task, language), ...assumed.map(({ message }) => message)];
  },
  isSlowHere: () => !canRunWasm(),
};
