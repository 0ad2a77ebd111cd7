import { clock } from "../../model/clock.ts";
import { nextAddress } from "../../model/control-unit.ts";
import { resetRegisters, type StateName } from "../../model/registers.ts";
import type { ControlMemory, Microinstruction } from "../../model/word.ts";
import { FIRST_STEP_SLOT, type Step, slotOf, type WordFlow } from "./steps.ts";

/** Where a value came from: the step that made it, and the origins of what that step read. */
export interface Origin {
  /** The same for values that were made by the same steps, at whatever addresses and in whatever order. */
  hash: number;
  /** Absent for an operand, for what reset leaves, and once the step has been marked as needed. */
  step: Step | undefined;
  inputs: Origin[];
}

/** Ends a run that never halts. Tests are counted since idle words do not change their number. */
const MOST_TESTS = 100;
const MOST_CLOCKS = 1500;

const given = (hash: number): Origin => ({ hash, step: undefined, inputs: [] });
const AT_RESET = Array.from({ length: FIRST_STEP_SLOT }, () => given(0));
AT_RESET[slotOf("Ax")] = given(2);
AT_RESET[slotOf("Bx")] = given(3);

export function mixed(hash: number, next: number): number {
  const product = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + next;
  return Math.imul(product ^ (product >>> 13), 0x297a2d39);
}

function madeBy(step: Step, slots: Origin[]): Origin {
  const inputs = step.reads.map((slot) => slots[slot]);
  let hash = step.seed;
  for (const input of inputs) hash = mixed(hash, input.hash);
  return { hash, step, inputs };
}

function passThrough({ steps, writes }: WordFlow, slots: Origin[]): void {
  for (let index = 0; index < steps.length; index++) slots[FIRST_STEP_SLOT + index] = madeBy(steps[index], slots);
  for (const { to, from } of writes) slots[to] = slots[from];
}

export interface FollowedProgram {
  memory: ControlMemory;
  /** For each word. */
  flows: WordFlow[];
  outputs: readonly StateName[];
}

/** Runs a program, and gives the origins of each condition that it tests and, if it halts, of its outputs. */
export function originsOfRun({ memory, flows, outputs }: FollowedProgram, Ax: number, Bx: number): Origin[] {
  const found: Origin[] = [];
  const slots = [...AT_RESET];
  let registers = resetRegisters(Ax, Bx);
  let address = 0;
  for (let clocks = 0; clocks < MOST_CLOCKS && found.length < MOST_TESTS; clocks++) {
    const word: Microinstruction | undefined = memory[address];
    if (word) passThrough(flows[address], slots);
    if (!word || word.units.stop) return [...found, ...outputs.map((name) => slots[slotOf(name)])];
    registers = clock(registers, word.units).after;
    const { test } = flows[address];
    if (test) found.push(madeBy(test, slots));
    address = nextAddress(word, address, registers);
  }
  return found;
}

/** Marks every step that went into these values. */
export function markNeeded(origins: readonly Origin[]): void {
  const waiting = [...origins];
  for (let origin = waiting.pop(); origin; origin = waiting.pop()) {
    if (!origin.step) continue;
    origin.step.isNeeded = true;
    origin.step = undefined;
    for (const input of origin.inputs) waiting.push(input);
  }
}
