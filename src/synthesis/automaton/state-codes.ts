import { excerpt, fold, tidy } from "../../text/characters.ts";
import { within } from "../../text/input-error.ts";
import { binary } from "../../text/numbers.ts";
import { grayCode } from "../logic/karnaugh.ts";
import type { Entry } from "../logic/truth-table.ts";
import { inputError } from "../messages/index.ts";

export const CODINGS = ["binary", "gray", "one-hot"] as const;
export type Coding = (typeof CODINGS)[number];

export const MAX_OWN_BITS = 32;

export function bitsFor(count: number): number {
  return Math.max(1, Math.ceil(Math.log2(count)));
}

/** `a1=00 a2=01 …` in any order, or bare codes in the order of the states. */
function readOwnCodes(list: string, states: readonly string[]): string[] {
  const codes = new Map<number, string>();
  for (const { 0: item, 1: name, 2: code, index } of tidy(list).matchAll(/(?:([^\s,;=]{1,50}) ?= ?)?([^\s,;]+)/g)) {
    const place = { column: index + 1 };
    if (!/^[01]+$/.test(code) || code.length > MAX_OWN_BITS) {
      throw inputError("bad-codes", (m) => m.codes.notACode(excerpt(item), MAX_OWN_BITS), place);
    }
    const named = (): number =>
      states.includes(name) ? states.indexOf(name) : states.findIndex((each) => fold(each) === fold(name));
    const state = name === undefined ? codes.size : named();
    if (state < 0 || state >= states.length) {
      throw inputError("bad-codes", (m) => m.codes.noSuchState(excerpt(item), states.length), place);
    }
    if (codes.has(state)) throw inputError("contradiction", (m) => m.codes.twoCodes(states[state]), place);
    for (const [other, taken] of codes) {
      if (taken.length !== code.length) throw inputError("bad-codes", (m) => m.codes.width(code, taken), place);
      if (taken === code) throw inputError("contradiction", (m) => m.codes.taken(code, states[other]), place);
    }
    codes.set(state, code);
  }
  return states.map((name, state) => {
    const code = codes.get(state);
    if (code) return code;
    throw inputError("bad-codes", (m) => m.codes.missing(name, states.length), { column: list.length + 1 });
  });
}

export function stateCodes(states: readonly string[], coding: Coding | Entry): string[] {
  if (typeof coding === "object")
    return within({ file: coding.name, line: 1 }, () => readOwnCodes(coding.text, states));
  return states.map((_, state) => {
    if (coding === "one-hot") return `${"0".repeat(state)}1`.padEnd(states.length, "0");
    return (coding === "gray" ? grayCode : binary)(state, bitsFor(states.length));
  });
}
