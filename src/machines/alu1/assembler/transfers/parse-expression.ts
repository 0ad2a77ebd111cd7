import { excerpt, fold } from "../../../../text/characters.ts";
import { FLAG_NAMES, FLAGS } from "../../model/conditions.ts";
import { type Name, WIRES } from "../../model/effects.ts";
import { registerNamed } from "../../model/registers.ts";
import { Cursor, type Lexeme, lexemesOf } from "./lexemes.ts";
import { Obstacle } from "./obstacle.ts";
import { type Expression, negated, type ShiftExpression, type Term } from "./syntax.ts";

const BYTE_BITS = 8;

export function unexpected(cursor: Cursor): Obstacle {
  const found = excerpt(cursor.peek()?.text ?? "");
  return new Obstacle((m) => m.unreadable(found));
}

export function nameOf({ key }: Lexeme): Name | undefined {
  return registerNamed(key) ?? [...WIRES, "Z" as const].find((name) => fold(name) === key);
}

export function parseName(cursor: Cursor): Name {
  const lexeme = cursor.peek();
  if (!lexeme?.isWord) throw unexpected(cursor);
  const name = nameOf(lexeme);
  if (!name) throw new Obstacle((m) => m.unknownName(excerpt(lexeme.text)));
  cursor.skip();
  return name;
}

function expect(cursor: Cursor, key: string): void {
  if (!cursor.take(key)) throw unexpected(cursor);
}

function takeNumber(cursor: Cursor): number | undefined {
  const key = cursor.peek()?.key ?? "";
  if (!/^(\d+|0x[\da-f]+|0b[01]+)$/.test(key)) return undefined;
  cursor.skip();
  // Eight binary digits are how the trainer shows a byte.
  return /^[01]{8}$/.test(key) ? Number.parseInt(key, 2) : Number(key);
}

function parseBitNumber(cursor: Cursor): number {
  const bit = takeNumber(cursor);
  if (bit === undefined) throw unexpected(cursor);
  return bit;
}

function parseAtom(cursor: Cursor): Expression {
  if (cursor.take("(")) {
    const inner = parseExpression(cursor);
    expect(cursor, ")");
    return inner;
  }
  const flag = cursor.take(...FLAG_NAMES);
  if (flag) return parseExpression(new Cursor(lexemesOf(FLAGS[flag].formula)));
  return takeNumber(cursor) ?? parseName(cursor);
}

function parseOperand(cursor: Cursor): Expression {
  if (cursor.take("not")) return negated(parseOperand(cursor));
  const operand = parseAtom(cursor);
  if (!cursor.take("[")) return operand;
  const high = parseBitNumber(cursor);
  const low = cursor.take(":") ? parseBitNumber(cursor) : high;
  expect(cursor, "]");
  return { kind: "slice", operand, high, low };
}

function parseTerm(cursor: Cursor, sign: Term["sign"]): Term {
  const isFlipped = cursor.take("-") !== undefined;
  const opposite = sign === "+" ? "-" : "+";
  return { sign: isFlipped ? opposite : sign, value: parseOperand(cursor) };
}

function parseSum(cursor: Cursor, first: Term): Expression {
  const terms = [first];
  for (let sign = cursor.take("+", "-"); sign; sign = cursor.take("+", "-")) terms.push(parseTerm(cursor, sign));
  return { kind: "sum", terms };
}

function shifted(operand: Expression, direction: ShiftExpression["direction"], places: Expression): Expression {
  if (typeof places !== "number" || places >= BYTE_BITS) throw new Obstacle((m) => m.shiftDistance);
  if (places === 0) return operand;
  return { kind: "shift", direction, operand: shifted(operand, direction, places - 1), enters: 0 };
}

/** Only by a power of two, which is a shift. */
function scaled(left: Expression, operator: string, right: Expression): Expression {
  const [operand, factor] = operator === "*" && typeof left === "number" ? [right, left] : [left, right];
  const places = typeof factor === "number" ? Math.log2(factor) : Number.NaN;
  if (!Number.isInteger(places) || !["*", "/"].includes(operator)) throw new Obstacle((m) => m.noMultiplier);
  return shifted(operand, operator === "*" ? "left" : "right", places);
}

/** A run of one kind of operator. */
function parseChain(cursor: Cursor): Expression {
  const first = parseTerm(cursor, "+");
  const next = cursor.peek()?.key;
  if (first.sign === "-" || next === "+" || next === "-") return parseSum(cursor, first);
  let left = first.value;
  if (next === "and" || next === "or" || next === "xor") {
    while (cursor.take(next)) left = { kind: "bitwise", operator: next, left, right: parseOperand(cursor) };
    return left;
  }
  if (cursor.take("<<")) return shifted(left, "left", parseOperand(cursor));
  if (cursor.take(">>")) return shifted(left, "right", parseOperand(cursor));
  const operator = cursor.take("*", "/", "%", "mod");
  if (operator) return scaled(left, operator, parseOperand(cursor));
  const parts = [left];
  // A full stop may end the line.
  while (cursor.peek(1) && cursor.take(".")) parts.push(parseOperand(cursor));
  return parts.length > 1 ? { kind: "join", parts } : left;
}

/** Pascal and C rank the operators differently, so a mixture needs brackets. */
function parseValue(cursor: Cursor): Expression {
  const value = parseChain(cursor);
  const isMixture = cursor.peek(1) && cursor.take("+", "-", "and", "or", "xor", "<<", ">>", "*", "/", ".");
  if (isMixture) throw new Obstacle((m) => m.needsBrackets);
  return value;
}

export function parseExpression(cursor: Cursor): Expression {
  const left = parseValue(cursor);
  const relation = cursor.take("=", "≠", "<", ">", "≤", "≥");
  return relation ? { kind: "compare", relation, left, right: parseValue(cursor) } : left;
}
