import { excerpt, fold } from "../../text/characters.ts";
import { range } from "../../text/numbers.ts";
import { inputError } from "../messages/index.ts";
import { MAX_VARIABLES } from "./implicants.ts";

export const MAX_FORMULA_LENGTH = 20_000;
export const MAX_FORMULA_DEPTH = 100;

/** Each sign under the one that stands for it in the parser. */
const SPELLINGS: Record<string, RegExp> = {
  "↔": /^(<->|<=>|↔|⇔|≡)/,
  "→": /^(->|=>|→|⇒)/,
  "∨": /^(\|\||[∨|+v˅⋁])/,
  "⊕": /^[⊕^]/,
  "∧": /^(&&|[∧&*·⋅•∙˄⋀])/,
  "¬": /^[¬!~]/,
  "'": /^(['’′]|[\u0304\u0305])/,
  "(": /^[([]/,
  ")": /^[)\]]/,
  constant: /^[01]/,
  variable: /^x[\u0304\u0305]?_?\d+/,
};

interface Token {
  kind: string;
  text: string;
  column: number;
}

function tokenize(formula: string): Token[] {
  if (formula.length > MAX_FORMULA_LENGTH)
    throw inputError("too-large", (m) => m.logic.formulaTooLong(MAX_FORMULA_LENGTH));
  // Folded a character at a time, so that columns stay those of the text as typed.
  const typed = [...formula].filter((character) => fold(character) !== "");
  const text = typed.map((character) => (fold(character).length === 1 ? fold(character) : "?")).join("");
  const tokens: Token[] = [];
  for (let at = /^\s*[fy]\s*(\([^)]*\)\s*)?=/.exec(text)?.[0].length ?? 0; at < text.length; at++) {
    if (/\s/.test(text[at])) continue;
    const ahead = text.slice(at, at + 20);
    const kind = Object.keys(SPELLINGS).find((each) => SPELLINGS[each].test(ahead));
    if (!kind) throw inputError("bad-formula", (m) => m.logic.unknownSign(excerpt(typed[at])), { column: at + 1 });
    const found = SPELLINGS[kind].exec(ahead)?.[0] ?? "";
    tokens.push({ kind, text: found, column: at + 1 });
    at += found.length - 1;
  }
  return [...tokens, { kind: "end", text: "", column: text.length + 1 }];
}

function variableNumber({ text, column }: Token, most: number): number {
  const number = Number(text.replace(/\D/g, ""));
  if (number >= 1 && number <= most) return number;
  throw inputError("bad-formula", (m) => m.logic.unknownVariable(text, most), { column });
}

/** The formula's value at each point. Without `declared`, its highest variable says how many there are. */
export function evaluateFormula(formula: string, declared?: number): { variables: number; values: boolean[] } {
  const tokens = tokenize(formula);
  const named = tokens.filter(({ kind }) => kind === "variable");
  const variables = declared ?? Math.max(1, ...named.map((token) => variableNumber(token, MAX_VARIABLES)));
  const points = range(2 ** variables);
  // A whole truth table is one number, with a bit for each point.
  const all = (1n << BigInt(points.length)) - 1n;
  const columns = range(variables, 1).map((number) =>
    points.reduce((table, point) => table | (BigInt((point >> (variables - number)) & 1) << BigInt(point)), 0n),
  );
  let at = 0;

  function take(kind: string): boolean {
    if (tokens[at].kind !== kind) return false;
    at++;
    return true;
  }

  function fail(expected: "operand" | "bracket" | "operator"): never {
    const { text, column } = tokens[at];
    throw inputError("bad-formula", (m) => m.logic.expected(m.logic.wanted[expected], text), { column });
  }

  function atom(depth: number): bigint {
    const token = tokens[at];
    if (take("constant")) return token.text === "1" ? all : 0n;
    if (take("variable")) {
      return columns[variableNumber(token, variables) - 1] ^ (/[\u0304\u0305]/.test(token.text) ? all : 0n);
    }
    if (!take("(")) fail("operand");
    if (depth >= MAX_FORMULA_DEPTH)
      throw inputError("too-large", (m) => m.logic.tooDeep(MAX_FORMULA_DEPTH), { column: token.column });
    const inner = chain(0, depth + 1);
    return take(")") ? inner : fail("bracket");
  }

  function product(depth: number): bigint {
    let value = all;
    do {
      let flip = 0n;
      while (take("¬")) flip ^= all;
      const factor = atom(depth);
      while (take("'")) flip ^= all;
      value &= factor ^ flip;
    } while (take("∧") || ["variable", "¬", "("].includes(tokens[at].kind));
    return value;
  }

  const loosestFirst: [string, (a: bigint, b: bigint) => bigint][] = [
    ["↔", (a, b) => a ^ b ^ all],
    ["→", (a, b) => (a ^ all) | b],
    ["∨", (a, b) => a | b],
    ["⊕", (a, b) => a ^ b],
  ];

  function chain(level: number, depth: number): bigint {
    if (level === loosestFirst.length) return product(depth);
    const [sign, apply] = loosestFirst[level];
    const operands = [chain(level + 1, depth)];
    while (take(sign)) operands.push(chain(level + 1, depth));
    // Implication groups to the right, and for the other signs the grouping makes no difference.
    return operands.reduceRight((right, left) => apply(left, right));
  }

  const table = chain(0, 0);
  if (!take("end")) fail("operator");
  return { variables, values: points.map((point) => ((table >> BigInt(point)) & 1n) === 1n) };
}
