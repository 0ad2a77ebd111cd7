import { binary, range } from "../../text/numbers.ts";
import { seededRandom } from "../../text/random.ts";
import { type Automaton, stateOutputs } from "../automaton/automaton.ts";
import { bitsFor } from "../automaton/state-codes.ts";
import type { StateGroup } from "./classes.ts";
import { palCells } from "./pal.ts";

/** Trials times the size of the automaton; it keeps the search to a fraction of a second. */
const EFFORT = 600_000;
const MOST_TRIALS = 8000;
const UNUSED = -1;

/** States to be covered by cubes, which must keep clear of the `barred` ones. */
interface Wanted {
  states: number[];
  barred: boolean[];
}

/** A quick count, by growing each cube while it meets no barred state. `owners` gives the state at each code. */
function cubesNeeded({ states, barred }: Wanted, codes: readonly number[], owners: readonly number[]): number {
  const isClear = (base: number, free: number): boolean => {
    for (let part = free; ; part = (part - 1) & free) {
      const owner = owners[(base & ~free) | part];
      if (owner !== UNUSED && barred[owner]) return false;
      if (part === 0) return true;
    }
  };
  const cubes: { base: number; free: number }[] = [];
  for (const state of states) {
    const code = codes[state];
    const host = cubes.find(({ base, free }) => isClear(base, free | (base ^ code)));
    if (host) host.free |= host.base ^ code;
    else cubes.push({ base: code, free: 0 });
  }
  return cubes.length;
}

/** Large classes first, each in an aligned block of its own while there are codes to spare. */
function packClasses(classes: readonly StateGroup[], stateCount: number, codeCount: number): number[] {
  const owners: number[] = [];
  let spare = codeCount - stateCount;
  for (const { states } of [...classes].sort((a, b) => b.states.length - a.states.length)) {
    const padding = 2 ** Math.ceil(Math.log2(states.length)) - states.length;
    owners.push(...states, ...Array(padding <= spare ? padding : 0).fill(UNUSED));
    if (padding <= spare) spare -= padding;
  }
  return [...owners, ...Array(spare).fill(UNUSED)];
}

/** Codes under which classes and outputs are few cubes, found by annealing on an estimate of PAL cells. */
export function chooseU2Codes(automaton: Automaton, classes: readonly StateGroup[], q: number): string[] {
  const all = range(automaton.states.length);
  const bits = bitsFor(all.length);
  const digits = stateOutputs(automaton);
  const outputs = automaton.outputs.map((_, output) => ({
    states: all.filter((state) => digits[state][output] === "1"),
    barred: all.map((state) => digits[state][output] === "0"),
  }));
  const shared = classes
    .filter(({ states }) => states.length > 1)
    .map(({ states }) => ({ states, barred: all.map((state) => !states.includes(state)) }));
  const targets = classes.flatMap(({ rows }) => rows.flatMap(({ to }) => to ?? []));
  const owners = packClasses(classes, all.length, 2 ** bits);
  const codes = all.map((state) => owners.indexOf(state));

  // A share of a cell for every term lets the search feel steps that do not yet save a whole cell.
  const price = (terms: number): number => palCells(terms, q) + terms / (2 * q);
  const cost = (): number => {
    let sum = 0;
    for (const output of outputs) sum += price(cubesNeeded(output, codes, owners));
    for (const each of shared) {
      const cubes = cubesNeeded(each, codes, owners);
      if (cubes > 1) sum += price(cubes);
    }
    for (let bit = 0; bit < bits; bit++) sum += price(targets.reduce((ones, to) => ones + ((codes[to] >> bit) & 1), 0));
    return sum;
  };
  const swap = (a: number, b: number): void => {
    [owners[a], owners[b]] = [owners[b], owners[a]];
    for (const code of [a, b]) if (owners[code] !== UNUSED) codes[owners[code]] = code;
  };

  const size = [...outputs, ...shared].reduce((sum, { states }) => sum + states.length ** 1.5, targets.length + 1);
  const trials = Math.min(MOST_TRIALS, EFFORT / size);
  const random = seededRandom(1);
  let current = cost();
  let best = { cost: current, codes: [...codes] };
  for (let trial = 0; trial < trials; trial++) {
    const [a, b] = [codes[Math.floor(random() * all.length)], Math.floor(random() * owners.length)];
    swap(a, b);
    const tried = cost();
    const tolerance = (1 - trial / trials) * (trials / MOST_TRIALS) * 2 * random();
    if (tried <= current + tolerance) current = tried;
    else swap(a, b);
    if (current < best.cost) best = { cost: current, codes: [...codes] };
  }
  return best.codes.map((code) => binary(code, bits));
}
