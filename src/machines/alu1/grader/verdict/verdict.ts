import type { Diagnostic } from "../../../../text/diagnostic.ts";
import type { Registers } from "../../model/registers.ts";

/** One sentence of explanation. */
export interface Finding {
  /** Stable, and the same in every language. */
  code: string;
  message: string;
}

/** How one kind of case fared. */
export interface Group {
  code: string;
  name: string;
  failed: number;
  cases: number;
}

/** Expected beside actual, in binary and in the task's code. */
export interface Comparison {
  name: string;
  expected: string;
  actual: string;
  isRight: boolean;
}

export interface Counterexample {
  Ax: number;
  Bx: number;
  /** One right answer; an overflow flag that must be non-zero is given as 1. */
  expected: Partial<Registers>;
  actual: Registers;
  outcome: "right" | "wrong" | "never-halts" | "ran-off-end" | "too-slow";
  cycles: number;
  heading: string;
  comparisons: Comparison[];
}

export interface Verdict {
  /** `error`: unreadable, or does not assemble. */
  verdict: "pass" | "fail" | "error";
  cases: number;
  /** Fewer than `cases` only if the sweep was cut short. */
  checked: number;
  failed: number;
  /** False if the sweep was cut short by runs that never halt. */
  complete: boolean;
  words: number;
  maxCycles: number;
  meanCycles: number;
  /** Up to five, simplest first and different in kind. */
  counterexamples: Counterexample[];
  /** Why it failed. */
  findings: Finding[];
  breakdown: Group[];
  diagnostics: Diagnostic[];
}

export function errorVerdict(diagnostics: Diagnostic[]): Verdict {
  const counts = { cases: 0, checked: 0, failed: 0, complete: true, words: 0, maxCycles: 0, meanCycles: 0 };
  return { verdict: "error", ...counts, counterexamples: [], findings: [], breakdown: [], diagnostics };
}
