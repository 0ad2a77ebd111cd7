import type { RegisterName, StateName } from "./registers.ts";

/** The parts of the datapath. Each does at most one micro-operation in a clock. */
export type Unit =
  "bus" | "loadA" | "loadB" | "R" | "S" | "alu" | "P0" | "shifter" | "store" | "DL" | "DR" | "CT" | "stop";

export interface Operation {
  unit: Unit;
  /** The effect as the book writes it; a dot joins bit strings. */
  formula: string;
  /** Registers and flip-flops read, as they were at the start of the clock. */
  reads: readonly RegisterName[];
  writes: readonly StateName[];
}

function operation(unit: Unit, formula: string, reads: RegisterName[] = [], writes: StateName[] = []): Operation {
  return { unit, formula, reads, writes };
}

export const OPERATIONS = {
  y0: operation("bus", "bus = Ax", ["Ax"]),
  y1: operation("bus", "bus = Bx", ["Bx"]),
  y2: operation("loadA", "A = bus", [], ["A"]),
  y3: operation("loadB", "B = bus", [], ["B"]),
  y4: operation("R", "R = A", ["A"]),
  y5: operation("R", "R = not A", ["A"]),
  y6: operation("S", "S = B", ["B"]),
  y7: operation("S", "S = not B", ["B"]),
  y8: operation("alu", "P8.Q = R + S + P0", ["P0"], ["P8"]),
  y9: operation("alu", "P8.Q = R − S − P0", ["P0"], ["P8"]),
  y10: operation("alu", "P8.Q = S − R − P0", ["P0"], ["P8"]),
  y11: operation("alu", "Q = R and S", [], ["P8"]),
  y12: operation("alu", "Q = R or S", [], ["P8"]),
  y13: operation("alu", "Q = R xor S", [], ["P8"]),
  y14: operation("P0", "P0 = 0", [], ["P0"]),
  y15: operation("P0", "P0 = 1", [], ["P0"]),
  y16: operation("shifter", "F = Q"),
  y17: operation("shifter", "F.DR = DL.Q", ["DL"], ["DR"]),
  y18: operation("shifter", "DL.F = Q.DR", ["DR"], ["DL"]),
  y19: operation("shifter", "F.DR = DR.Q", ["DR"], ["DR"]),
  y20: operation("shifter", "F = Q[6:0].not Z", ["P8", "DL"]),
  y21: operation("stop", "stop"),
  y22: operation("CT", "CT = 0", [], ["CT"]),
  y23: operation("CT", "CT = CT + 1", ["CT"], ["CT"]),
  y24: operation("store", "C = F", [], ["C"]),
  y25: operation("store", "D = F", [], ["D"]),
  y26: operation("bus", "bus = C", ["C"]),
  y27: operation("bus", "bus = D", ["D"]),
  y28: operation("DL", "DL = 0", [], ["DL"]),
  y29: operation("DL", "DL = 1", [], ["DL"]),
  y30: operation("DR", "DR = 0", [], ["DR"]),
  y31: operation("DR", "DR = 1", [], ["DR"]),
  y32: operation("alu", "Q = R"),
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

/** What each unit does in one clock. */
export type Selection = Readonly<Record<Unit, Op | undefined>>;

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
  for (const op of ops) units[OPERATIONS[op].unit] = op;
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
