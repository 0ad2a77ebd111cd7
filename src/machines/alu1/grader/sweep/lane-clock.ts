import type { Code } from "../../../../grading/wasm.ts";
import * as w from "../../../../grading/wasm.ts";
import {
  add,
  and,
  choose,
  equal,
  LANES,
  lessSigned,
  load,
  not,
  or,
  shiftPairsRight,
  subtract,
  vector,
  xor,
} from "../../../../grading/wasm-lanes.ts";
import type { Flag } from "../../model/conditions.ts";
import type { Op, Selection } from "../../model/operations.ts";
import { COUNTER_TOP, REGISTER_NAMES, STATE_NAMES, type StateName } from "../../model/registers.ts";
import { CONSTANTS_AT } from "./layout.ts";

// The datapath in lanes. A flip-flop is kept as a mask, so subtracting it adds its bit.

export const PARAMETERS = ["index", "end", "limit"] as const;
export const INTEGERS = ["at", "cost"] as const;
export const CLOCKS_LEFT = ["left0", "left1", "left2", "left3"] as const;
export const VECTORS = [
  ...REGISTER_NAMES,
  ...STATE_NAMES.map((name) => `old${name}` as const),
  ...CLOCKS_LEFT,
  "bus",
  "Q",
  "address",
  "active",
  "holds",
  "running",
  "fuel",
  "fuelGiven",
  "fuelBeforeRound",
] as const;
const LOCALS = [...PARAMETERS, ...INTEGERS, ...VECTORS];
type Local = (typeof LOCALS)[number];

export const read = (local: Local): Code => w.get(LOCALS.indexOf(local));
export const write = (local: Local, value: Code): Code => w.set(LOCALS.indexOf(local), value);

/** Loading a constant is faster than building it, which V8 does anew at each use. */
export const everyLane = (byte: number): Code => load(w.constant(0), CONSTANTS_AT + byte * LANES);

export const ZERO = vector(Array(LANES).fill(0));
const SET = vector(Array(LANES).fill(255));
const ONE = everyLane(1);
const Q = read("Q");
const P0 = read("P0");
const Z = xor(read("P8"), read("DL"));
const COUNTER_IS_FULL = equal(read("CT"), everyLane(COUNTER_TOP));

export const topBit = (value: Code): Code => lessSigned(value, ZERO);
const lowBit = (value: Code): Code => equal(and(value, ONE), ONE);
/** The top bit, which the shift takes from the next lane, is replaced. */
const shiftedRight = (entering: Code): Code => choose(everyLane(127), shiftPairsRight(Q, w.constant(1)), entering);
const shiftedLeft = (entering: Code): Code => subtract(add(Q, Q), entering);

/** What each micro-operation gives, for those that do not need R and S. */
const VALUES: Partial<Record<Op, Code>> = {
  y0: read("Ax"),
  y1: read("Bx"),
  y26: read("C"),
  y27: read("D"),
  y4: read("A"),
  y5: not(read("A")),
  y6: read("B"),
  y7: not(read("B")),
  y16: Q,
  y17: shiftedRight(read("DL")),
  y18: shiftedLeft(read("DR")),
  y19: shiftedRight(read("DR")),
  y20: shiftedLeft(not(Z)),
  y15: SET,
  y29: SET,
  y31: SET,
  y23: choose(COUNTER_IS_FULL, ZERO, add(read("CT"), ONE)),
};

const ALU: Partial<Record<Op, (R: Code, S: Code) => Code>> = {
  y8: (R, S) => subtract(add(R, S), P0),
  y9: (R, S) => add(subtract(R, S), P0),
  y10: (R, S) => add(subtract(S, R), P0),
  y11: and,
  y12: or,
  y13: xor,
  y32: (R) => R,
};

/** A lane has no ninth bit. The carry or borrow follows from the top bits of R, S and Q. */
const CARRIES: Partial<Record<Op, (R: Code, S: Code) => Code>> = {
  y8: (R, S) => topBit(choose(xor(R, S), not(Q), R)),
  y9: (R, S) => topBit(choose(xor(R, S), S, Q)),
  y10: (R, S) => topBit(choose(xor(R, S), R, Q)),
};

export const FLAG_MASKS: Record<Flag, Code> = {
  x1: read("P8"),
  x2: read("DL"),
  x3: read("DR"),
  x4: COUNTER_IS_FULL,
  x5: lessSigned(everyLane(3), read("CT")),
  x6: Z,
};

/** Idle units and the clearing micro-operations all give 0. */
function given(op: Op | undefined): Code {
  return (op && VALUES[op]) ?? ZERO;
}

export type Assignment = [target: StateName | "bus" | "Q", value: Code];

/** One clock, in order. Each register is written only after the last step that reads its old value. */
export function assignmentsOf(units: Selection): Assignment[] {
  const { alu, shifter } = units;
  const R = given(units.R);
  const S = given(units.S);
  const steps: Assignment[] = [];
  if (units.loadA || units.loadB) steps.push(["bus", given(units.bus)]);
  if (alu || shifter) steps.push(["Q", (alu && ALU[alu]?.(R, S)) ?? ZERO]);
  if (units.store) steps.push([units.store === "y24" ? "C" : "D", given(shifter)]);
  if (alu && alu !== "y32") steps.push(["P8", CARRIES[alu]?.(R, S) ?? ZERO]);
  if (units.loadA) steps.push(["A", read("bus")]);
  if (units.loadB) steps.push(["B", read("bus")]);
  for (const name of ["P0", "DL", "DR", "CT"] as const) {
    if (units[name]) steps.push([name, given(units[name])]);
  }
  if (shifter === "y18") steps.push(["DL", topBit(Q)]);
  if (shifter === "y17" || shifter === "y19") steps.push(["DR", lowBit(Q)]);
  return steps;
}
