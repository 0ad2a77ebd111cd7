import { isRegister, type Name, WIRES, type Wire } from "../../model/effects.ts";
import type { Op } from "../../model/operations.ts";
import type { RegisterName } from "../../model/registers.ts";

// A line of register transfers as a student types it. The machine may be unable to do it.

export type Comparison = "=" | "≠" | "<" | ">" | "≤" | "≥";
export type Bitwise = "and" | "or" | "xor";

export interface Term {
  sign: "+" | "-";
  value: Expression;
}

/** By one place. */
export interface ShiftExpression {
  kind: "shift";
  direction: "left" | "right";
  operand: Expression;
  enters: Expression;
}

export type Expression =
  | Name
  | number
  | ShiftExpression
  | { kind: "not"; operand: Expression }
  | { kind: "slice"; operand: Expression; high: number; low: number }
  | { kind: "sum"; terms: readonly Term[] }
  | { kind: "bitwise"; operator: Bitwise; left: Expression; right: Expression }
  | { kind: "compare"; relation: Comparison; left: Expression; right: Expression }
  | { kind: "join"; parts: readonly Expression[] };

export interface Assignment {
  kind: "assign";
  /** Joined by dots, the most significant first. */
  targets: readonly Name[];
  value: Expression;
}

export interface Goto {
  kind: "goto";
  /** The jump is taken when this is 1. */
  test: Expression;
  /** As typed. */
  target: string;
}

/** A whole line such as `A >> 1`, which does not say where its value goes. */
export interface Formula {
  kind: "formula";
  value: Expression;
}

/** One part of the line. Micro-operations may be mixed in, and `stop` is y21. */
export type Phrase = Assignment | Goto | Formula | { kind: "op"; op: Op } | { kind: "empty" };

/** Narrows to one kind of compound expression. */
export function isKind<Kind extends Exclude<Expression, Name | number>["kind"]>(
  value: Expression,
  kind: Kind,
): value is Extract<Expression, { kind: Kind }> {
  return typeof value === "object" && value.kind === kind;
}

export function isSame(first: unknown, second: unknown): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}

export function isWire(name: Name): name is Wire {
  return WIRES.some((wire) => wire === name);
}

function operandsOf(value: Expression): readonly Expression[] {
  if (typeof value !== "object") return [];
  switch (value.kind) {
    case "not":
    case "slice":
      return [value.operand];
    case "shift":
      return [value.operand, value.enters];
    case "sum":
      return value.terms.map((term) => term.value);
    case "join":
      return value.parts;
    default:
      return [value.left, value.right];
  }
}

/** The names and numbers, counting the bit that each shift takes in. */
export function leavesOf(value: Expression): (Name | number)[] {
  return typeof value === "object" ? operandsOf(value).flatMap(leavesOf) : [value];
}

export function namesIn(value: Expression): Name[] {
  return leavesOf(value).filter((leaf) => typeof leaf === "string");
}

export function registersIn(value: Expression): RegisterName[] {
  return namesIn(value)
    .flatMap((name): Name[] => (name === "Z" ? ["P8", "DL"] : [name]))
    .filter(isRegister);
}

export function negated(value: Expression): Expression {
  return isKind(value, "not") ? value.operand : { kind: "not", operand: value };
}
