import type { Hint } from "../../../../grading/hints/hint.ts";
import type { Language } from "../../../../text/language.ts";
import { FLAGS, isFlag } from "../../model/conditions.ts";
import { writesTo } from "../../model/operations.ts";
import { loopAddresses } from "../../model/run.ts";
import { compileSweep, resultAt } from "../sweep/sweep.ts";
import { cycleLimit } from "../tasks/task.ts";
import { coverageOf } from "../verdict/coverage.ts";
import { OUTCOMES, RIGHT } from "../verdict/judge.ts";
import type { Alu1Verdict } from "../verdict/verdict.ts";
import { messages } from "./messages/index.ts";
import type { WrongProgram } from "./repairs.ts";

// What can be said of a wrong program when no repair is near.

type Messages = typeof messages.en.known;

const fact = (lines: number[], sentence: string): Hint => ({ lines, steps: [sentence] });

function stuckLoops({ assembly: { memory, lines }, judged }: WrongProgram, m: Messages): Hint[] {
  const stuck = judged.outcomes.indexOf(OUTCOMES.indexOf("never-halts"));
  const loop = stuck < 0 ? [] : loopAddresses(memory, resultAt(judged.sweep, stuck));
  const ops = loop.flatMap((address) => memory[address].ops);
  return loop.flatMap((address) => {
    const { condition } = memory[address];
    const line = lines[address];
    if (!isFlag(condition) || line === null) return [];
    const { reads } = FLAGS[condition];
    const isChanged = reads.some((name) => ops.some((op) => writesTo(op, name)));
    return isChanged ? [] : [fact([line], m.stuckLoop(line, reads.join(", ")))];
  });
}

/** It sweeps again, so `judged` is of no use afterwards. */
function coverageFacts({ assembly, judged, task }: WrongProgram, m: Messages): Hint[] {
  const { unreached, alwaysJumps, neverJumps } = coverageOf(assembly, judged.sweep);
  const right = judged.cases.operands.filter((_, index) => judged.outcomes[index] === RIGHT);
  const sweepOfRight = right.length > 0 ? compileSweep(assembly.memory)(right, cycleLimit(task)) : undefined;
  const notByRight = sweepOfRight ? coverageOf(assembly, sweepOfRight).unreached : [];
  const onlyFailing = notByRight.filter((line) => !unreached.includes(line));
  return [
    ...(onlyFailing.length > 0 ? [fact(onlyFailing, m.onlyFailing(onlyFailing))] : []),
    ...alwaysJumps.map((line) => fact([line], m.alwaysJumps(line))),
    ...neverJumps.map((line) => fact([line], m.neverJumps(line))),
  ];
}

/** A repair would have shown these right or wrong, so they are offered only for want of one. */
function guesses({ findings }: Alu1Verdict, m: Messages): Hint[] {
  const sentences = findings.flatMap(({ code }) =>
    code === "off-by-one" ? [m.offByOne] : code.startsWith("shifted-") ? [m.shifted] : [],
  );
  return [...new Set(sentences)].map((sentence) => fact([], sentence));
}

/** Those that name a line come first. `judged` is of no use afterwards. */
export function knownFaults(wrong: WrongProgram, verdict: Alu1Verdict, language: Language): Hint[] {
  const m = messages[language].known;
  const loops = stuckLoops(wrong, m);
  // A sweep that was cut short says nothing of the lines that later cases would reach.
  const covered = verdict.complete ? coverageFacts(wrong, m) : [];
  const isNew = ({ lines }: Hint): boolean => loops.every((loop) => loop.lines.join() !== lines.join());
  return [...loops, ...covered.filter(isNew), ...guesses(verdict, m)];
}
