import type { Language, Localized } from "../../text/language.ts";

/** What a branch tests. */
export interface Condition {
  /** As an input of the automaton. */
  name: string;
  /** What it tests, in the machine's terms. */
  meaning?: string;
}

/** Where control goes after a step. A number is an index of `steps`; one past the last runs off the end. */
export type Exit =
  | { kind: "stop" }
  | { kind: "go"; to: number }
  /** The condition is tested after the step's signals have acted. */
  | { kind: "branch"; condition: Condition; to: readonly [onZero: number, onOne: number] };

/**
 * Some signals, and then an exit. Mostly a step is a word, but a word may give several: one for each call of
 * its subroutine, or a bare branch and then its signals where a machine tests the flags of the clock before.
 */
export interface Step {
  /** Of its word, so that a picture can follow a debugger. */
  address: number;
  /** In the order in which they are shown. A step with none gets no box. */
  signals: readonly string[];
  /** What the signals do, as lines to show under them. */
  meaning(language: Language): string[];
  exit: Exit;
}

/** All that a machine tells of a microprogram to get its flowchart and its automata. */
export interface Microprogram {
  /** A run begins with the first. */
  steps: readonly Step[];
  /** Every signal that a step may have, in the order of the automaton's outputs. */
  signals: readonly string[];
  /** The name of every condition that a step may test, in the order of the automaton's inputs. */
  conditions: readonly string[];
  /** No datapath is behind the signals, so nothing takes a return to the first state for the end of a run. */
  abstract: boolean;
  /** The note on a vertex where the machine idles for ever. */
  deadEnd: Localized;
}
