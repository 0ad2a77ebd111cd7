import { clock } from "../../model/clock.ts";
import { FLAGS, isFlag } from "../../model/conditions.ts";
import { nextAddress, successors } from "../../model/control-unit.ts";
import { type Name, type Value, WIRES, Z_VALUE } from "../../model/effects.ts";
import { OPERATIONS, OPS, type Op, opNumber } from "../../model/operations.ts";
import { resetRegisters, type StateName } from "../../model/registers.ts";
import type { ControlMemory, Microinstruction } from "../../model/word.ts";

/** Where a value came from: the step that made it, and the origins of what that step read. */
export interface Origin {
  /** The same for values that were made by the same steps, at whatever addresses and in whatever order. */
  hash: number;
  /** Absent for an operand, and for what reset leaves. */
  step?: { address: number; op?: Op };
  inputs: Origin[];
}

type Origins = Partial<Record<Name, Origin>>;

/** Ends a run that never halts. Tests are counted since idle words do not change their number. */
const MOST_TESTS = 100;
const MOST_CLOCKS = 1500;

/** A constant's hash is its value, so clearing a flip-flop makes what reset does. */
const ZERO: Origin = { hash: 0, inputs: [] };
const OPERANDS: Origins = { Ax: { hash: 2, inputs: [] }, Bx: { hash: 3, inputs: [] } };
/** They keep the hashes of steps apart from those above, and from each other. */
const FIRST_SEED = { op: 100, test: 200, caughtBit: 300 };

export function mixed(hash: number, next: number): number {
  const product = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + next;
  return Math.imul(product ^ (product >>> 13), 0x297a2d39);
}

function namesIn(value: Value): Name[] {
  if (typeof value === "number") return [];
  if (typeof value === "string") return value === "Z" ? namesIn(Z_VALUE) : [value];
  if (value.kind === "chain") return value.operands.flatMap(namesIn);
  return value.kind === "join" ? value.parts.flatMap(namesIn) : namesIn(value.operand);
}

const READS = new Map(OPS.map((op) => [op, namesIn(OPERATIONS[op].effect?.value ?? 0)]));
const IS_WIRE = new Set<Name>(WIRES);

function madeFrom(seed: number, inputs: Origin[], step: Origin["step"]): Origin {
  return { hash: inputs.reduce((hash, input) => mixed(hash, input.hash), seed), step, inputs };
}

/** One clock. The micro-operations are in the order that a value travels, and all read the registers as they were. */
function originsAfter(before: Origins, { ops }: Microinstruction, address: number): Origins {
  const written: Origins = {};
  const read = (name: Name): Origin => (IS_WIRE.has(name) ? written[name] : before[name]) ?? ZERO;
  for (const op of ops) {
    const { effect } = OPERATIONS[op];
    if (!effect) continue;
    const step = { address, op };
    const { value, targets, clears, shift } = effect;
    const seed = typeof value === "number" ? value : FIRST_SEED.op + opNumber(op);
    const origin = madeFrom(seed, (READS.get(op) ?? []).map(read), step);
    if (shift?.leaves)
      written[shift.leaves] = madeFrom(FIRST_SEED.caughtBit + Number(shift.direction === "left"), [read("Q")], step);
    // A bit that was shifted out wins over a later micro-operation that sets its flip-flop.
    for (const target of targets) written[target] ??= origin;
    if (clears) written[clears] = madeFrom(0, [], step);
  }
  return Object.assign(before, written);
}

/** Runs a program, and gives the origins of each condition that it tests and, if it halts, of its outputs. */
export function originsOfRun(memory: ControlMemory, Ax: number, Bx: number, outputs: readonly StateName[]): Origin[] {
  const found: Origin[] = [];
  let registers = resetRegisters(Ax, Bx);
  let origins: Origins = { ...OPERANDS };
  let address = 0;
  for (let clocks = 0; clocks < MOST_CLOCKS && found.length < MOST_TESTS; clocks++) {
    const word: Microinstruction | undefined = memory[address];
    if (word) origins = originsAfter(origins, word, address);
    if (!word || word.units.stop) return [...found, ...outputs.map((name) => origins[name] ?? ZERO)];
    registers = clock(registers, word.units).after;
    const { condition } = word;
    if (isFlag(condition) && successors(word, address).length > 1) {
      const inputs = FLAGS[condition].reads.map((name) => origins[name] ?? ZERO);
      found.push(madeFrom(FIRST_SEED.test + Number(condition.slice(1)), inputs, { address }));
    }
    address = nextAddress(word, address, registers);
  }
  return found;
}
