import { clock } from "../../model/clock.ts";
import { nextAddress } from "../../model/control-unit.ts";
import { resetRegisters, type StateName } from "../../model/registers.ts";
import type { ControlMemory, Microinstruction } from "../../model/word.ts";
import { FIRST_STEP_SLOT, MOST_READS, MOST_STEPS, type Step, slotOf, type WordFlow } from "./steps.ts";

// A value's origin is the step that made it, and the origins of what that step read. A class makes millions, so an
// origin is only a number: an index into the arrays below, which every run uses again. The first few are the registers
// after reset, and the rest are in the order of their making.

/** Ends a run that never halts. Tests are counted since idle words do not change their number. */
const MOST_TESTS = 100;
const MOST_CLOCKS = 1500;
const MOST_ORIGINS = FIRST_STEP_SLOT + MOST_CLOCKS * MOST_STEPS + MOST_TESTS;

/** The same for values that were made by the same steps, at whatever addresses and in whatever order. */
const hashes = new Int32Array(MOST_ORIGINS);
hashes[slotOf("Ax")] = 2;
hashes[slotOf("Bx")] = 3;
/** MOST_READS places for each origin. */
const inputs = new Int32Array(MOST_ORIGINS * MOST_READS);
const isNeeded = new Uint8Array(MOST_ORIGINS);
/** The origin of the value in each slot. */
const slots = new Int32Array(FIRST_STEP_SLOT + MOST_STEPS);

function mixed(hash: number, next: number): number {
  const product = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + next;
  return Math.imul(product ^ (product >>> 13), 0x297a2d39);
}

/** Adds a step to those that the run has made, and gives the origin of its value. */
function make(step: Step, made: Step[]): number {
  const origin = FIRST_STEP_SLOT + made.length;
  const { reads } = step;
  let hash = step.seed;
  for (let place = 0; place < reads.length; place++) {
    const input = slots[reads[place]];
    inputs[origin * MOST_READS + place] = input;
    hash = mixed(hash, hashes[input]);
  }
  hashes[origin] = hash;
  made.push(step);
  return origin;
}

function passThrough({ steps, writes }: WordFlow, made: Step[]): void {
  for (let index = 0; index < steps.length; index++) slots[FIRST_STEP_SLOT + index] = make(steps[index], made);
  for (let index = 0; index < writes.length; index++) slots[writes[index].to] = slots[writes[index].from];
}

export interface FollowedProgram {
  memory: ControlMemory;
  /** For each word. */
  flows: WordFlow[];
  outputs: readonly StateName[];
}

/** Runs a program, and gives the origins of each condition that it tests and, if it halts, of its outputs. */
function originsOfRun({ memory, flows, outputs }: FollowedProgram, Ax: number, Bx: number, made: Step[]): number[] {
  const found: number[] = [];
  for (let slot = 0; slot < FIRST_STEP_SLOT; slot++) slots[slot] = slot;
  let registers = resetRegisters(Ax, Bx);
  let address = 0;
  for (let clocks = 0; clocks < MOST_CLOCKS && found.length < MOST_TESTS; clocks++) {
    const word: Microinstruction | undefined = memory[address];
    if (word) passThrough(flows[address], made);
    if (!word || word.units.stop) return found.concat(outputs.map((name) => slots[slotOf(name)]));
    registers = clock(registers, word.units).after;
    const { test } = flows[address];
    if (test) found.push(make(test, made));
    address = nextAddress(word, address, registers);
  }
  return found;
}

/** Marks every step that went into these values. An input is older than its reader, so one pass backward is enough. */
function markNeeded(origins: number[], made: Step[]): void {
  isNeeded.fill(0, 0, FIRST_STEP_SLOT + made.length);
  for (const origin of origins) isNeeded[origin] = 1;
  for (let origin = FIRST_STEP_SLOT + made.length - 1; origin >= FIRST_STEP_SLOT; origin--) {
    if (!isNeeded[origin]) continue;
    const step = made[origin - FIRST_STEP_SLOT];
    step.isNeeded = true;
    for (let place = 0; place < step.reads.length; place++) isNeeded[inputs[origin * MOST_READS + place]] = 1;
  }
}

/** A hash of the origins of a run's tests and outputs. It marks the steps that they need. */
export function followRun(program: FollowedProgram, Ax: number, Bx: number): number {
  const made: Step[] = [];
  const origins = originsOfRun(program, Ax, Bx, made);
  markNeeded(origins, made);
  return origins.reduce((hash, origin) => mixed(hash, hashes[origin]), 1);
}
