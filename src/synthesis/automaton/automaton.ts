import type { Cube } from "../logic/cube.ts";

export const MODELS = ["moore", "mealy"] as const;
export type Model = (typeof MODELS)[number];

/** A row of the table. Two rows of one state overlap only if they have the same effect. */
export interface Transition {
  from: number;
  /** Undefined where any state will do. */
  to: number | undefined;
  when: Cube;
  /** One digit an output, with a dash where it does not matter. In a Moore automaton, those of state `from`. */
  outputs: Cube;
}

export interface Automaton {
  model: Model;
  inputs: string[];
  outputs: string[];
  /** Reset leads to the first. */
  states: string[];
  transitions: Transition[];
}

export function rowsByState({ states, transitions }: Automaton): Transition[][] {
  const rows = states.map((): Transition[] => []);
  for (const row of transitions) rows[row.from].push(row);
  return rows;
}

/** What each state of a Moore automaton puts out. */
export function stateOutputs(automaton: Automaton): Cube[] {
  return rowsByState(automaton).map((rows) => rows[0]?.outputs ?? "-".repeat(automaton.outputs.length));
}

export function raised(digits: Cube, names: readonly string[]): string[] {
  return names.filter((_, index) => digits[index] === "1");
}
