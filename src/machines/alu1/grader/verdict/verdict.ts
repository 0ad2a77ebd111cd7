import type { Counterexample, Verdict } from "../../../../grading/verdict.ts";
import type { Registers } from "../../model/registers.ts";
import type { Outcome } from "./judge.ts";

export interface FailingPair extends Counterexample {
  Ax: number;
  Bx: number;
  /** One right answer; an overflow flag that must be non-zero is given as 1. */
  expected: Partial<Registers>;
  actual: Registers;
  outcome: Outcome;
  cycles: number;
}

export type Alu1Verdict = Verdict<FailingPair>;

export function verdictJson(verdict: Alu1Verdict, replays: string[]): object {
  const { cases, checked, failed, complete, words, maxCycles, meanCycles, findings, diagnostics } = verdict;
  const counterexamples = verdict.counterexamples.map((example, index) => {
    const { Ax, Bx, expected, actual, outcome, cycles } = example;
    return { Ax, Bx, expected, actual, outcome, cycles, replay: replays[index] };
  });
  const breakdown = verdict.breakdown.map((group) => ({ code: group.code, failed: group.failed, cases: group.cases }));
  const counts = { cases, checked, failed, complete, words, maxCycles, meanCycles };
  return { ...counts, counterexamples, findings, breakdown, diagnostics, notes: verdict.sourceNotes };
}
