import { FLAGS, isFlag } from "../../model/conditions.ts";
import { isOp } from "../../model/operations.ts";
import { conditionNamed } from "../condition-name.ts";
import { Cursor, type Lexeme, lexemesOf } from "./lexemes.ts";
import { Obstacle } from "./obstacle.ts";
import { nameOf, parseExpression, parseName, unexpected } from "./parse-expression.ts";
import { type Assignment, type Expression, type Goto, negated, type Phrase } from "./syntax.ts";

const ASSIGNING = [":=", "=", "≤", "+=", "-=", "++", "--"];
const OPERATORS = ["+", "-", "and", "or", "xor", "<<", ">>"];
const JUMP_WORDS = ["goto", "to"];
/** A line that ends in one of these is unfinished. `go` and `jump` are likely labels. */
const NEVER_A_LABEL = /^(goto|перейти|на)$/i;

function parseAssignment(cursor: Cursor): Assignment {
  const targets = [parseName(cursor)];
  while (cursor.take(".")) targets.push(parseName(cursor));
  if (cursor.take("[")) throw new Obstacle((m) => m.wholeRegister);
  const sign = cursor.take(...ASSIGNING);
  if (!sign) throw unexpected(cursor);
  const value = sign === "++" || sign === "--" ? 1 : parseExpression(cursor);
  const change = sign[0];
  if (change !== "+" && change !== "-") return { kind: "assign", targets, value };
  const terms = [{ sign: "+", value: targets[0] } as const, { sign: change, value } as const];
  return { kind: "assign", targets, value: { kind: "sum", terms } };
}

/** What follows `goto`, `то перейти на` and the like. The last word is the label. */
function parseTarget(cursor: Cursor): string {
  const isLastWord = (): boolean => !cursor.peek(1)?.isWord || cursor.peek(1)?.key === "else";
  while (JUMP_WORDS.includes(cursor.peek()?.key ?? "") && !isLastWord()) cursor.skip();
  const target = cursor.peek();
  if (!target?.isWord || NEVER_A_LABEL.test(target.text) || isOp(target.key)) throw new Obstacle((m) => m.noTarget);
  cursor.skip();
  cursor.take(":");
  return target.text;
}

/** Here `not` covers a whole comparison, as in `not CT = 8`. */
function parseTest(cursor: Cursor): Expression {
  return cursor.take("not") ? negated(parseTest(cursor)) : parseExpression(cursor);
}

function parseConditional(cursor: Cursor): Goto {
  const test = parseTest(cursor);
  cursor.take(",", ":");
  const hasThen = cursor.take("to") !== undefined;
  const [next, afterNext] = [cursor.peek(), cursor.peek(1)];
  const isAction = next && (next.key === "stop" || isOp(next.key) || ASSIGNING.includes(afterNext?.key ?? ""));
  if (isAction) throw new Obstacle((m) => m.onlyJumpsAreConditional);
  if (!cursor.take("goto") && !hasThen) throw next ? unexpected(cursor) : new Obstacle((m) => m.noTarget);
  return { kind: "goto", test, target: parseTarget(cursor) };
}

/** The book's own `x1, 0, label`. */
function takeJumpPart(cursor: Cursor): Goto | undefined {
  const [name, firstComma, invert, secondComma, target] = [0, 1, 2, 3, 4].map((ahead) => cursor.peek(ahead));
  const condition = name && conditionNamed(name.text);
  const hasCommas = firstComma?.key === "," && secondComma?.key === ",";
  if (!condition || !hasCommas || !target?.isWord || !/^[01]$/.test(invert?.key ?? "")) return undefined;
  cursor.skip(5);
  cursor.take(":");
  const test = parseExpression(new Cursor(lexemesOf(isFlag(condition) ? FLAGS[condition].formula : condition)));
  return { kind: "goto", test: invert?.key === "1" ? negated(test) : test, target: target.text };
}

function parsePhrase(cursor: Cursor): Phrase {
  const key = cursor.peek()?.key ?? "";
  if (isOp(key)) {
    cursor.skip();
    return { kind: "op", op: key };
  }
  if (cursor.take("stop")) return { kind: "op", op: "y21" };
  if (cursor.take("empty")) {
    cursor.take("clock");
    return { kind: "empty" };
  }
  if (cursor.take("if")) return parseConditional(cursor);
  if (cursor.take("goto")) return { kind: "goto", test: 1, target: parseTarget(cursor) };
  return takeJumpPart(cursor) ?? parseAssignment(cursor);
}

/** Throws an Obstacle at the first thing that it cannot read. */
export function parsePhrases(lexemes: readonly Lexeme[]): Phrase[] {
  const cursor = new Cursor(lexemes);
  const phrases: Phrase[] = [];
  cursor.take(";");
  while (cursor.peek()) {
    const followsJump = phrases.at(-1)?.kind === "goto";
    if (followsJump && cursor.take("else") && cursor.peek()?.key !== "if" && cursor.peek()?.key !== "stop") {
      phrases.push({ kind: "goto", test: 1, target: parseTarget(cursor) });
    } else {
      phrases.push(parsePhrase(cursor));
    }
    const isSeparated = cursor.take(";", ",", ".") || ["if", "else", "goto"].includes(cursor.peek()?.key ?? "");
    if (!isSeparated && cursor.peek()) throw unexpected(cursor);
  }
  return phrases;
}

export function parseFormula(lexemes: readonly Lexeme[]): Phrase[] {
  const cursor = new Cursor(lexemes);
  const value = parseExpression(cursor);
  if (cursor.peek()) throw unexpected(cursor);
  return [{ kind: "formula", value }];
}

/** A register and an operator, or the other way round. */
export function startsFormula(lexemes: readonly Lexeme[]): boolean {
  const [first, second] = lexemes.filter(({ key }) => key !== "(");
  if (!first || !second) return false;
  return first.key === "not"
    ? nameOf(second) !== undefined
    : nameOf(first) !== undefined && OPERATORS.includes(second.key);
}

function startsAssignment(lexemes: readonly Lexeme[]): boolean {
  const [first, second] = lexemes;
  if (!first?.isWord || !second) return false;
  if (second.key === ".") return startsAssignment(lexemes.slice(2));
  if (second.key === "[") return nameOf(first) !== undefined && lexemes.some(({ key }) => key === ":=" || key === "=");
  return second.key === ":=" || (nameOf(first) !== undefined && ASSIGNING.includes(second.key));
}

function startsConditional([first, ...rest]: readonly Lexeme[]): boolean {
  if (first?.key !== "if") return false;
  const subject = rest.find(({ key }) => key !== "not" && key !== "(");
  return rest.some(({ key }) => key === "goto") || Boolean(subject && (nameOf(subject) ?? conditionNamed(subject.key)));
}

/** It can only be meant as a transfer, so even a fault in it is told in those terms. Prose is not. */
export function isPlainlyTransfer(lexemes: readonly Lexeme[]): boolean {
  const starts = lexemes.flatMap(({ key }, index) => (key === ";" || key === "," ? [index + 1] : []));
  const tails = [0, ...starts].map((start) => lexemes.slice(start));
  const isLoneGoto = lexemes.length === 1 && lexemes[0].text.toLowerCase() === "goto";
  return isLoneGoto || tails.some((tail) => startsAssignment(tail) || startsConditional(tail));
}
