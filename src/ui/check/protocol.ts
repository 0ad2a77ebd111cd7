import type { Content, Marked } from "../../grading/class/results.ts";
import type { Task } from "../../machines/alu1/grader/tasks/task.ts";
import type { Coverage } from "../../machines/alu1/grader/verdict/coverage.ts";
import type { Verdict } from "../../machines/alu1/grader/verdict/verdict.ts";
import type { Language } from "../../text/language.ts";

/** What the map shows at an operand pair. */
export const POINTS = ["none", "right", "wrong", "never-halts", "unchecked"] as const;
export type Point = (typeof POINTS)[number];

export interface Proof {
  verdict: Verdict;
  /** An index into POINTS for each `Ax << 8 | Bx`. */
  map: Uint8Array;
  coverage?: Coverage;
}

/** What the grading worker can be asked. */
export interface Services {
  prove: { input: string; output: Proof };
  mark: { input: Content; output: Marked };
}

export type Request = {
  [Name in keyof Services]: { service: Name; input: Services[Name]["input"] };
}[keyof Services] & {
  language: Language;
  /** Sent only when it changes, since the worker keeps its cases. */
  task?: Task;
};
