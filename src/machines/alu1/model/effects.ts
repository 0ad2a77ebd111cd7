import { REGISTER_BITS, type RegisterName, type StateName } from "./registers.ts";

/** The byte-wide wires, which hold a value only during a clock. */
export const WIRES = ["bus", "R", "S", "Q", "F"] as const;
export type Wire = (typeof WIRES)[number];

export type Name = RegisterName | Wire | "Z";
export type Operator = "+" | "−" | "and" | "or" | "xor";
export type Relation = "=" | ">";

/** What a micro-operation computes, or a condition tests. */
export type Value =
  | Name
  | number
  | { kind: "not"; operand: Name }
  /** Worked from left to right. */
  | { kind: "chain"; operator: Operator; operands: readonly Value[] }
  | { kind: "slice"; operand: Name; high: number; low: number }
  /** Bit strings side by side, the most significant first. */
  | { kind: "join"; parts: readonly Value[] }
  /** One more, except that `top` goes to 0. */
  | { kind: "count"; operand: Name; top: number }
  | { kind: "compare"; operand: Name; relation: Relation; limit: number };

/** How the shifter moves Q to F. */
export interface Shift {
  direction: "left" | "right";
  /** The bit that fills the place left empty. */
  enters: Value;
  /** The flip-flop that catches the bit pushed out, if one does. */
  leaves?: StateName;
}

export interface Effect {
  /** They share the bits of the value, the most significant first. */
  targets: readonly (StateName | Wire)[];
  value: Value;
  /** A flip-flop that becomes 0 as well. The book's formula leaves it out. */
  clears?: StateName;
  /** The same effect, for those who show it as a movement of bits. */
  shift?: Shift;
}

const WIRE_BITS = 8;

/** Z is no flip-flop: it follows these two. */
export const Z_VALUE: Value = chain("xor", "P8", "DL");

export function isRegister(name: Name): name is RegisterName {
  return Object.hasOwn(REGISTER_BITS, name);
}

export function bitsOf(name: Name): number {
  if (isRegister(name)) return REGISTER_BITS[name];
  return name === "Z" ? 1 : WIRE_BITS;
}

export function not(operand: Name): Value {
  return { kind: "not", operand };
}

export function chain(operator: Operator, ...operands: Value[]): Value {
  return { kind: "chain", operator, operands };
}

function slice(operand: Name, high: number, low: number): Value {
  return { kind: "slice", operand, high, low };
}

export function assign(target: StateName | Wire, value: Value): Effect {
  return { targets: [target], value };
}

export function shiftBy(shift: Shift): Effect {
  const { direction, enters, leaves } = shift;
  const caught = leaves ? [leaves] : [];
  if (direction === "right") {
    const moved = leaves ? "Q" : slice("Q", WIRE_BITS - 1, 1);
    return { targets: ["F", ...caught], value: { kind: "join", parts: [enters, moved] }, shift };
  }
  const moved = leaves ? "Q" : slice("Q", WIRE_BITS - 2, 0);
  return { targets: [...caught, "F"], value: { kind: "join", parts: [moved, enters] }, shift };
}

/** The bit of Q that a shift pushes out. */
export function leavingBit({ direction }: Shift): Value {
  const bit = direction === "right" ? 0 : WIRE_BITS - 1;
  return slice("Q", bit, bit);
}

/** Registers and wires. */
export function namesRead(value: Value): Name[] {
  if (typeof value === "number") return [];
  if (typeof value === "string") return value === "Z" ? namesRead(Z_VALUE) : [value];
  if (value.kind === "chain") return value.operands.flatMap(namesRead);
  if (value.kind === "join") return value.parts.flatMap(namesRead);
  return namesRead(value.operand);
}

export function registersRead(value: Value): RegisterName[] {
  return namesRead(value).filter(isRegister);
}

export function registersWritten({ targets, clears }: Effect): StateName[] {
  const written = targets.filter((target): target is StateName => isRegister(target));
  return clears ? [...written, clears] : written;
}
