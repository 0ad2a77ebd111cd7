import { FLAGS, isFlag } from "../../model/conditions.ts";
import { successors } from "../../model/control-unit.ts";
import { type Name, namesRead } from "../../model/effects.ts";
import { OPERATIONS, OPS, type Op, opNumber } from "../../model/operations.ts";
import { REGISTER_NAMES } from "../../model/registers.ts";
import type { Microinstruction } from "../../model/word.ts";

// How values flow through one word. They lie in numbered slots: the registers, a zero, then the word's own steps.

const ZERO_SLOT = REGISTER_NAMES.length;
export const FIRST_STEP_SLOT = ZERO_SLOT + 1;

/** Makes one value, or tests a condition. */
export interface Step {
  /** Tells the kinds of step apart. That of a constant is its value, so clearing a flip-flop makes what reset does. */
  seed: number;
  reads: number[];
  /** Absent for a test. */
  op?: Op;
  /** Set once a result or a test is found to depend on it. */
  isNeeded: boolean;
}

export interface WordFlow {
  steps: Step[];
  /** What lands in the registers at the end of the clock. */
  writes: { to: number; from: number }[];
  /** Only where the jump can go either way. */
  test?: Step;
}

const FIRST_SEED = { op: 100, test: 200, caughtBit: 300 };
const REGISTER_SLOTS = new Map<Name, number>(REGISTER_NAMES.map((name, slot) => [name, slot]));

/** A wire that nothing drives is 0. */
export function slotOf(name: Name): number {
  return REGISTER_SLOTS.get(name) ?? ZERO_SLOT;
}

const READS = new Map(OPS.map((op) => [op, namesRead(OPERATIONS[op].effect?.value ?? 0)]));

/** By any step or test. */
export const MOST_READS = Math.max(
  ...Array.from(READS.values(), (names) => names.length),
  ...Object.values(FLAGS).map(({ reads }) => reads.length),
);
/** In one word. A micro-operation makes a value, and may catch a bit and clear a flip-flop. */
export const MOST_STEPS = 3 * OPS.length;

function testOf(word: Microinstruction, address: number): Step | undefined {
  const { condition } = word;
  if (!isFlag(condition) || successors(word, address).length < 2) return undefined;
  const seed = FIRST_SEED.test + Number(condition.slice(1));
  return { seed, reads: FLAGS[condition].reads.map(slotOf), op: undefined, isNeeded: false };
}

/** The micro-operations are in the order that a value travels, and all read the registers as they were. */
export function flowOf(word: Microinstruction, address: number): WordFlow {
  const steps: Step[] = [];
  const written = new Map<Name, number>();
  const read = (name: Name): number => REGISTER_SLOTS.get(name) ?? written.get(name) ?? ZERO_SLOT;
  const addStep = (op: Op, seed: number, names: Name[]): number =>
    FIRST_STEP_SLOT + steps.push({ seed, reads: names.map(read), op, isNeeded: false }) - 1;
  for (const op of word.ops) {
    const { effect } = OPERATIONS[op];
    if (!effect) continue;
    const { value, targets, clears, shift } = effect;
    const made = addStep(op, typeof value === "number" ? value : FIRST_SEED.op + opNumber(op), READS.get(op) ?? []);
    if (shift?.leaves) {
      written.set(shift.leaves, addStep(op, FIRST_SEED.caughtBit + Number(shift.direction === "left"), ["Q"]));
    }
    // A bit that was shifted out wins over a later micro-operation that sets its flip-flop.
    for (const target of targets) if (!written.has(target)) written.set(target, made);
    if (clears) written.set(clears, addStep(op, 0, []));
  }
  const writes: WordFlow["writes"] = [];
  for (const [name, from] of written) if (REGISTER_SLOTS.has(name)) writes.push({ to: slotOf(name), from });
  return { steps, writes, test: testOf(word, address) };
}
