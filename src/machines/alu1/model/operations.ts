import {
  assign,
  chain,
  type Effect,
  not,
  type Operator,
  registersRead,
  registersWritten,
  shiftBy,
  type Value,
} from "./effects.ts";
import { formulaOf } from "./notation.ts";
import { COUNTER_TOP, type RegisterName, type StateName } from "./registers.ts";

/** The parts of the datapath. Each does at most one micro-operation in a clock. */
export type Unit =
  "bus" | "loadA" | "loadB" | "R" | "S" | "alu" | "P0" | "shifter" | "store" | "DL" | "DR" | "CT" | "stop";

export interface Operation {
  unit: Unit;
  /** What it does to the datapath; the members below follow from this. Only the stop has none. */
  effect?: Effect;
  /** The effect as the book writes it; a dot joins bit strings. */
  formula: string;
  /** Registers and flip-flops read, as they were at the start of the clock. */
  reads: readonly RegisterName[];
  writes: readonly StateName[];
}

function operation(unit: Unit, effect: Effect): Operation {
  return {
    unit,
    effect,
    formula: formulaOf(effect),
    reads: registersRead(effect.value),
    writes: registersWritten(effect),
  };
}

/** P0 is the carry or borrow that comes in, and P8 the one that goes out. */
function arithmetic(first: Value, operator: Operator, second: Value): Effect {
  return { targets: ["P8", "Q"], value: chain(operator, first, second, "P0") };
}

function bitwise(operator: Operator): Effect {
  return { targets: ["Q"], value: chain(operator, "R", "S"), clears: "P8" };
}

const STOP: Operation = { unit: "stop", formula: "stop", reads: [], writes: [] };

/** For speed, `clock()`, the sweep and the repair search state these effects again. Tests hold them all equal. */
export const OPERATIONS = {
  y0: operation("bus", assign("bus", "Ax")),
  y1: operation("bus", assign("bus", "Bx")),
  y2: operation("loadA", assign("A", "bus")),
  y3: operation("loadB", assign("B", "bus")),
  y4: operation("R", assign("R", "A")),
  y5: operation("R", assign("R", not("A"))),
  y6: operation("S", assign("S", "B")),
  y7: operation("S", assign("S", not("B"))),
  y8: operation("alu", arithmetic("R", "+", "S")),
  y9: operation("alu", arithmetic("R", "−", "S")),
  y10: operation("alu", arithmetic("S", "−", "R")),
  y11: operation("alu", bitwise("and")),
  y12: operation("alu", bitwise("or")),
  y13: operation("alu", bitwise("xor")),
  y14: operation("P0", assign("P0", 0)),
  y15: operation("P0", assign("P0", 1)),
  y16: operation("shifter", assign("F", "Q")),
  y17: operation("shifter", shiftBy({ direction: "right", enters: "DL", leaves: "DR" })),
  y18: operation("shifter", shiftBy({ direction: "left", enters: "DR", leaves: "DL" })),
  y19: operation("shifter", shiftBy({ direction: "right", enters: "DR", leaves: "DR" })),
  y20: operation("shifter", shiftBy({ direction: "left", enters: not("Z") })),
  y21: STOP,
  y22: operation("CT", assign("CT", 0)),
  y23: operation("CT", assign("CT", { kind: "count", operand: "CT", top: COUNTER_TOP })),
  y24: operation("store", assign("C", "F")),
  y25: operation("store", assign("D", "F")),
  y26: operation("bus", assign("bus", "C")),
  y27: operation("bus", assign("bus", "D")),
  y28: operation("DL", assign("DL", 0)),
  y29: operation("DL", assign("DL", 1)),
  y30: operation("DR", assign("DR", 0)),
  y31: operation("DR", assign("DR", 1)),
  y32: operation("alu", assign("Q", "R")),
};

export type Op = keyof typeof OPERATIONS;
export const OPS = Object.keys(OPERATIONS) as Op[];

export function isOp(name: string): name is Op {
  return Object.hasOwn(OPERATIONS, name);
}

export function opNumber(op: Op): number {
  return Number(op.slice(1));
}

export function writesTo(op: Op, register: RegisterName): boolean {
  return OPERATIONS[op].writes.some((written) => written === register);
}

/** The right side of a micro-operation's formula; an idle unit gives 0. */
export function valueFrom(op: Op | undefined): Value {
  if (op === undefined) return 0;
  return OPERATIONS[op].effect?.value ?? 0;
}

/** What each unit does in one clock. */
export type Selection = Readonly<Record<Unit, Op | undefined>>;

/** The clock compares these by address, but a name that was cut from a source letter by letter. */
const OWN_NAMES = new Map(OPS.map((op) => [op, op]));

export function select(ops: readonly Op[]): Selection {
  // Every key is present, so that all selections share one shape and the clock stays fast.
  const none = undefined;
  // biome-ignore format: one row a stage of the datapath
  const units: Record<Unit, Op | undefined> = {
    bus: none, loadA: none, loadB: none,
    R: none, S: none, alu: none, P0: none,
    shifter: none, DL: none, DR: none, store: none,
    CT: none, stop: none,
  };
  for (const op of ops) units[OPERATIONS[op].unit] = OWN_NAMES.get(op);
  return units;
}

/** The one of `others` that can never share a clock with `op`. */
export function rivalOf(op: Op, others: readonly Op[]): Op | undefined {
  return others.find((other) => other !== op && OPERATIONS[other].unit === OPERATIONS[op].unit);
}

const SIGNAL_ORDER: Unit[] = [
  "bus",
  "loadA",
  "loadB",
  "R",
  "S",
  "alu",
  "shifter",
  "store",
  "P0",
  "DL",
  "DR",
  "CT",
  "stop",
];

/** In the order that a value travels, which is how people read a microinstruction. */
export function inSignalOrder(ops: readonly Op[]): Op[] {
  const rank = (op: Op): number => SIGNAL_ORDER.indexOf(OPERATIONS[op].unit);
  return [...ops].sort((a, b) => rank(a) - rank(b));
}
