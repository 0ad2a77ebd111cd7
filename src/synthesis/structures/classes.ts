import { groupBy } from "../../text/collections.ts";
import { range } from "../../text/numbers.ts";
import { type Automaton, rowsByState, type Transition } from "../automaton/automaton.ts";

/** States that leave by the same rows. */
export interface StateGroup {
  states: number[];
  rows: Transition[];
}

export function singleStates(automaton: Automaton): StateGroup[] {
  return rowsByState(automaton).map((rows, state) => ({ states: [state], rows }));
}

/** Equal for groups that go to the same states on the same inputs, in whatever order their rows come. */
function exitsKey({ rows }: StateGroup): string {
  const exits = rows.map(({ when, to }) => `${when} ${to}`);
  return exits.sort().join();
}

/** The classes of pseudo-equivalent states, in the order of their first members. */
export function stateClasses(automaton: Automaton): StateGroup[] {
  const classes = groupBy(singleStates(automaton), exitsKey);
  return Array.from(classes.values(), (members) => ({
    states: members.flatMap(({ states }) => states),
    rows: members[0].rows,
  }));
}

export function rowCount(groups: readonly StateGroup[]): number {
  return groups.reduce((sum, { rows }) => sum + rows.length, 0);
}

/** The inputs that a group's rows look at. */
export function testedInputs({ rows }: StateGroup): number[] {
  return range(rows[0]?.when.length ?? 0).filter((input) => rows.some(({ when }) => when[input] !== "-"));
}

/**
 * For each group, the input that the multiplexer sends to each of its outputs. An input keeps to one output
 * where it can, which makes the multiplexer's terms glue.
 */
export function routeInputs(groups: readonly StateGroup[]): (number | undefined)[][] {
  const tested = groups.map(testedInputs);
  const width = Math.max(...tested.map((inputs) => inputs.length));
  const usual = new Map<number, number>();
  return tested.map((inputs) => {
    const route: (number | undefined)[] = Array(width).fill(undefined);
    for (const input of [...inputs].sort((a, b) => Number(usual.has(b)) - Number(usual.has(a)))) {
      const wish = usual.get(input) ?? -1;
      const slot = wish >= 0 && route[wish] === undefined ? wish : route.indexOf(undefined);
      route[slot] = input;
      if (wish < 0) usual.set(input, slot);
    }
    return route;
  });
}
