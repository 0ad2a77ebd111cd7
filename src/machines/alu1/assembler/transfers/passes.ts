import type { Op } from "../../model/operations.ts";
import type { StateName } from "../../model/registers.ts";
import { Obstacle } from "./obstacle.ts";
import { type Expression, isKind, isSame, negated, type ShiftExpression, type Term } from "./syntax.ts";

// The ways in which one clock can take a value through the ALU and the shifter, the most usual first.

/** What a register must hold when the clock starts. */
export interface Need {
  register: StateName;
  value: Expression;
}

export interface Pass {
  ops: readonly Op[];
  needs: readonly Need[];
}

const IDLE: Pass = { ops: [], needs: [] };
const BITWISE_OPS = { and: "y11", or: "y12", xor: "y13" } as const;
const ALL_ONES = 255;
export const MINUS_ONE: Expression = { kind: "sum", terms: [{ sign: "-", value: 1 }] };

function pass(op: Op, ...needs: Need[]): Pass {
  return { ops: [op], needs };
}

function together(...passes: Pass[]): Pass {
  return { ops: passes.flatMap(({ ops }) => ops), needs: passes.flatMap(({ needs }) => needs) };
}

/** An input that nothing selects is 0. */
function input(register: "A" | "B", value: Expression): Pass {
  if (value === 0) return IDLE;
  const [direct, inverted]: Op[] = register === "A" ? ["y4", "y5"] : ["y6", "y7"];
  return isKind(value, "not") ? pass(inverted, { register, value: value.operand }) : pass(direct, { register, value });
}

function inputs(R: Expression, S: Expression, operation: Pass): Pass {
  return together(input("A", R), input("B", S), operation);
}

function eitherWay(first: Expression, second: Expression, operation: Pass): Pass[] {
  return [inputs(first, second, operation), inputs(second, first, operation)];
}

/** `first + second + carry`, or `first − second − carry`. */
function arithmetic(first: Expression, sign: Term["sign"], second: Expression, carry: Expression): Pass[] {
  const carryIn: Need = { register: "P0", value: carry };
  if (sign === "+") return eitherWay(first, second, pass("y8", carryIn));
  return [inputs(first, second, pass("y9", carryIn)), inputs(second, first, pass("y10", carryIn))];
}

function sumOf(terms: readonly Term[]): Expression {
  if (terms.length === 0) return 0;
  return terms.length === 1 && terms[0].sign === "+" ? terms[0].value : { kind: "sum", terms };
}

/** A term that is 1 or P0 comes in as the carry. What one clock cannot add becomes an operand. */
function sumPasses(terms: readonly Term[]): Pass[] {
  const carry = terms.findLast(({ value }) => value === "P0") ?? terms.findLast(({ value }) => value === 1);
  const rest = terms.filter((term) => term !== carry);
  const sign = carry?.sign ?? (rest.some((term) => term.sign === "-") ? "-" : "+");
  const hasSecond = sign === "-" || rest.length > 1;
  const second = hasSecond ? rest.findLast((term) => term.sign === sign) : undefined;
  const first = sumOf(rest.filter((term) => term !== second));
  return arithmetic(first, sign, second?.value ?? 0, carry?.value ?? 0);
}

/** y32 passes only R, and a field table may lack it. Any operation with 0 does as well. */
function copyPasses(value: Expression): Pass[] {
  const passes = [
    inputs(value, 0, pass("y32")),
    ...eitherWay(value, 0, pass("y12")),
    ...eitherWay(value, 0, pass("y13")),
    ...arithmetic(value, "+", 0, 0),
    ...arithmetic(value, "-", 0, 0),
    ...(value === 0 ? [pass("y11"), IDLE] : []),
  ];
  // Moving A to B, or B to A, itself takes a copy.
  const other = value === "A" ? "B" : value === "B" ? "A" : undefined;
  return passes.filter(({ needs }) => !needs.some(({ register }) => register === other));
}

/** Those that put the value on Q. */
export function aluPasses(value: Expression): Pass[] {
  if (value === 1 || value === "P0") return sumPasses([{ sign: "+", value }]);
  if (value === ALL_ONES) return aluPasses(MINUS_ONE);
  if (isKind(value, "sum")) return sumPasses(value.terms);
  if (isKind(value, "bitwise")) return eitherWay(value.left, value.right, pass(BITWISE_OPS[value.operator]));
  if (typeof value === "number" && value !== 0) throw new Obstacle((m) => m.noConstants(value));
  if (value === "CT") throw new Obstacle((m) => m.counterIsNotRead);
  if (value === "P8" || value === "DL" || value === "DR" || value === "Z") {
    throw new Obstacle((m) => m.bitIsNotRead(value));
  }
  if (isKind(value, "slice") || isKind(value, "compare")) throw new Obstacle((m) => m.notAByte);
  return copyPasses(value);
}

function bitsOf(value: Expression, high: number, low: number): Expression | undefined {
  return isKind(value, "slice") && value.high === high && value.low === low ? value.operand : undefined;
}

/** The byte whose end bit this value is, if a shift can push that bit into the flip-flop. */
export function byteBehind(flipFlop: StateName, value: Expression): Expression | undefined {
  if (isKind(value, "not")) {
    const byte = byteBehind(flipFlop, value.operand);
    return byte === undefined ? undefined : negated(byte);
  }
  if (flipFlop === "DL") return bitsOf(value, 7, 7);
  return flipFlop === "DR" ? bitsOf(value, 0, 0) : undefined;
}

/** `A[6:0].DR` and `DL.A[7:1]` are shifts, as `A << 1` is. */
function shiftIn(value: Expression): ShiftExpression | undefined {
  if (!isKind(value, "join")) return isKind(value, "shift") ? value : undefined;
  const [first, second] = value.parts;
  const [lowBits, highBits] = value.parts.length === 2 ? [bitsOf(first, 6, 0), bitsOf(second, 7, 1)] : [];
  if (lowBits !== undefined) return { kind: "shift", direction: "left", operand: lowBits, enters: second };
  if (highBits !== undefined) return { kind: "shift", direction: "right", operand: highBits, enters: first };
  throw new Obstacle((m) => m.dottedForm);
}

function shifterPasses({ direction, enters }: ShiftExpression): Pass[] {
  if (direction === "left" && isSame(enters, negated("Z"))) {
    return [pass("y20", { register: "P8", value: "P8" }, { register: "DL", value: "DL" })];
  }
  const through = (op: Op, register: StateName): Pass[] => {
    const canHold = enters === register || enters === 0 || enters === 1 || byteBehind(register, enters) !== undefined;
    return canHold ? [pass(op, { register, value: enters })] : [];
  };
  const passes = direction === "left" ? through("y18", "DR") : [...through("y17", "DL"), ...through("y19", "DR")];
  if (passes.length === 0) throw new Obstacle((m) => m.enteringBit);
  return passes;
}

/** Those that put the value on F. */
export function outputPasses(value: Expression): Pass[] {
  const shift = shiftIn(value);
  if (!shift) return [...followedBy(aluPasses(value), "y16"), ...(value === 0 ? [IDLE] : [])];
  const operands = aluPasses(shift.operand);
  return shifterPasses(shift).flatMap((shifter) => operands.map((operand) => together(operand, shifter)));
}

export function followedBy(passes: readonly Pass[], op: Op): Pass[] {
  return passes.map((each) => together(each, pass(op)));
}
