import { type Advice, type Hint, MOST_HINTS } from "../../../../grading/hints/hint.ts";
import type { Language } from "../../../../text/language.ts";
import { gradeSource } from "../grade.ts";
import { isBuiltIn, type Task } from "../tasks/task.ts";
import { operandsText } from "../verdict/counterexamples.ts";
import type { FailingPair } from "../verdict/verdict.ts";
import { Describer } from "./describe.ts";
import { pointOfNoReturn } from "./divergence.ts";
import { knownFaults } from "./known-faults.ts";
import { messages } from "./messages/index.ts";
import { findRepairs, type Repair, type WrongProgram } from "./repairs.ts";
import { savingsIn } from "./savings.ts";

function hintOf(repair: Repair, wrong: WrongProgram, pair: FailingPair, language: Language): Hint {
  const m = messages[language];
  const { assembly, task } = wrong;
  const { changes, lines, source } = repair;
  const describer = new Describer(assembly, language);
  const clock = pointOfNoReturn(wrong, repair.memory, changes, pair);
  const operands = operandsText(task, pair);
  const caveat = isBuiltIn(task.goal) ? [] : [m.fault.onlyDumps];
  const steps = [
    changes.some(({ kind }) => kind === "insert") ? m.lookAround(lines) : m.lookAt(lines),
    [...changes.map((change) => describer.fault(change)), m.fault.showsAt(operands, clock), ...caveat].join(" "),
    changes.map((change) => describer.edit(change)).join(" "),
  ];
  return { lines, steps, clock, source };
}

/** How to repair a program that fails some case, or to shorten one that fails none. */
export function advise(source: string, task: Task, language: Language): Advice {
  const { verdict, assembly, judged } = gradeSource(source, task, language);
  if (!judged) return { hints: [] };
  if (verdict.failed === 0) return savingsIn({ source, assembly, task }, language);
  const wrong = { source, assembly, task, judged };
  const repairs = findRepairs(wrong);
  if (repairs.length > 0) {
    return { hints: repairs.map((repair) => hintOf(repair, wrong, verdict.counterexamples[0], language)) };
  }
  // The proofs of the search have overwritten the sweep.
  const again = { ...wrong, judged: gradeSource(source, task, language).judged ?? judged };
  return {
    summary: messages[language].known.noRepair,
    hints: knownFaults(again, verdict, language).slice(0, MOST_HINTS),
  };
}
