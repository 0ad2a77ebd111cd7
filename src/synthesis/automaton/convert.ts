import type { Cube } from "../logic/cube.ts";
import { inputError } from "../messages/index.ts";
import { type Automaton, type Model, rowsByState, type Transition } from "./automaton.ts";

export const MAX_MOORE_STATES = 512;
export const MAX_MOORE_ROWS = 4096;

/** A state for each pair of a target and the outputs on the way to it. Those outputs then come a clock later. */
function splitStates(mealy: Automaton): Automaton {
  const rowsOf = rowsByState(mealy);
  const pairs: { to: number | undefined; outputs: Cube }[] = [{ to: 0, outputs: "0".repeat(mealy.outputs.length) }];
  const indexes = new Map([[`0 ${pairs[0].outputs}`, 0]]);
  const indexOf = ({ to, outputs }: Transition): number => {
    const key = `${to} ${outputs}`;
    if (!indexes.has(key)) indexes.set(key, pairs.push({ to, outputs }) - 1);
    return indexes.get(key) ?? 0;
  };
  const transitions: Transition[] = [];
  for (const [from, { to, outputs }] of pairs.entries()) {
    const rows = to === undefined ? [] : rowsOf[to];
    if (rows.length === 0) transitions.push({ from, to: undefined, when: "-".repeat(mealy.inputs.length), outputs });
    for (const row of rows) transitions.push({ from, to: indexOf(row), when: row.when, outputs });
    if (pairs.length > MAX_MOORE_STATES || transitions.length > MAX_MOORE_ROWS) {
      throw inputError("too-large", (m) => m.mooreTooLarge(MAX_MOORE_STATES, MAX_MOORE_ROWS));
    }
  }
  const states = pairs.map(({ to }, index) => {
    const copy = pairs.slice(0, index + 1).filter((pair) => pair.to === to).length;
    return `${to === undefined ? "*" : mealy.states[to]}.${copy}`;
  });
  return { ...mealy, model: "moore", states, transitions };
}

/** A Moore table is a Mealy table as it stands; the other way needs more states. */
export function asModel(automaton: Automaton, model: Model): Automaton {
  return automaton.model === "mealy" && model === "moore" ? splitStates(automaton) : { ...automaton, model };
}
