import {
  add,
  and,
  type Code,
  choose,
  constant,
  equal,
  get,
  greater,
  or,
  set,
  shiftLeft,
  shiftRight,
  subtract,
  xor,
} from "../../../../grading/wasm.ts";
import type { Flag } from "../../model/conditions.ts";
import type { Op, Selection } from "../../model/operations.ts";
import { COUNTER_TOP, REGISTER_NAMES } from "../../model/registers.ts";

export const PARAMETERS = ["index", "end", "limit"] as const;
export const LOCALS = [
  ...PARAMETERS,
  ...REGISTER_NAMES,
  "bus",
  "wide",
  "Q",
  "cycles",
  "address",
  "status",
  "at",
] as const;
export type Local = (typeof LOCALS)[number];

export const read = (local: Local): Code => get(LOCALS.indexOf(local));
export const write = (local: Local, value: Code): Code => set(LOCALS.indexOf(local), value);

const ZERO = constant(0);
const ONE = constant(1);
const SEVEN = constant(7);
const BYTE = constant(255);
const Q = read("Q");
const Z = xor(read("P8"), read("DL"));

const shiftedRight = (entering: Code): Code => or(shiftLeft(entering, SEVEN), shiftRight(Q, ONE));
const shiftedLeft = (entering: Code): Code => and(or(shiftLeft(Q, ONE), entering), BYTE);

/** What each micro-operation gives, for those that do not need R and S. */
const VALUES: Partial<Record<Op, Code>> = {
  y0: read("Ax"),
  y1: read("Bx"),
  y26: read("C"),
  y27: read("D"),
  y4: read("A"),
  y5: xor(read("A"), BYTE),
  y6: read("B"),
  y7: xor(read("B"), BYTE),
  y16: Q,
  y17: shiftedRight(read("DL")),
  y18: shiftedLeft(read("DR")),
  y19: shiftedRight(read("DR")),
  y20: shiftedLeft(xor(Z, ONE)),
  y15: ONE,
  y29: ONE,
  y31: ONE,
  y23: choose(equal(read("CT"), constant(COUNTER_TOP)), ZERO, add(read("CT"), ONE)),
};

const ALU: Partial<Record<Op, (R: Code, S: Code) => Code>> = {
  y8: (R, S) => add(add(R, S), read("P0")),
  y9: (R, S) => subtract(subtract(R, S), read("P0")),
  y10: (R, S) => subtract(subtract(S, R), read("P0")),
  y11: and,
  y12: or,
  y13: xor,
  y32: (R) => R,
};

export const FLAG_VALUES: Record<Flag, Code> = {
  x1: read("P8"),
  x2: read("DL"),
  x3: read("DR"),
  x4: equal(read("CT"), constant(COUNTER_TOP)),
  x5: greater(read("CT"), constant(3)),
  x6: Z,
};

/** Idle units and the clearing micro-operations all give 0. */
function given(op: Op | undefined): Code {
  return (op && VALUES[op]) ?? ZERO;
}

/** One clock as straight-line code. Each register is written only after the last step that reads its old value. */
export function compileClock(units: Selection): Code {
  const { alu, shifter } = units;
  const steps = [
    (units.loadA || units.loadB) && write("bus", given(units.bus)),
    alu && write("wide", ALU[alu]?.(given(units.R), given(units.S)) ?? ZERO),
    shifter && write("Q", alu ? and(read("wide"), BYTE) : ZERO),
    units.store && write(units.store === "y24" ? "C" : "D", given(shifter)),
    units.loadA && write("A", read("bus")),
    units.loadB && write("B", read("bus")),
    alu && alu !== "y32" && write("P8", and(shiftRight(read("wide"), constant(8)), ONE)),
    ...(["P0", "DL", "DR", "CT"] as const).map((name) => units[name] && write(name, given(units[name]))),
    shifter === "y18" && write("DL", shiftRight(Q, SEVEN)),
    (shifter === "y17" || shifter === "y19") && write("DR", and(Q, ONE)),
  ];
  return steps.map((step) => step || []);
}
