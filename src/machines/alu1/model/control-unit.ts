import { holds, isFlag } from "./conditions.ts";
import type { Registers } from "./registers.ts";
import { type Jump, MEMORY_WORDS, type Microinstruction } from "./word.ts";

/** The control unit on its own: the caller says whether the word's condition holds. */
export function addressAfter(word: Jump, address: number, conditionHolds: boolean): number {
  return conditionHolds !== word.inverted ? word.target : (address + 1) % MEMORY_WORDS;
}

/** Conditions see the registers after the clock, so one word can shift a bit out and test it. */
export function nextAddress(word: Microinstruction, address: number, after: Registers): number {
  return word.units.stop ? address : addressAfter(word, address, holds(word.condition, after));
}

export function jumpKind({ condition, inverted }: Jump): "never" | "always" | "conditional" {
  if (isFlag(condition)) return "conditional";
  return (condition === "1") !== inverted ? "always" : "never";
}

export function isJumpTarget(memory: readonly Microinstruction[], address: number): boolean {
  return memory.some((word) => word.target === address && jumpKind(word) !== "never");
}

/** Every address that may follow this word, whether or not there is a word at it. */
export function successors(word: Microinstruction, address: number): number[] {
  if (word.units.stop) return [];
  const outcomes = isFlag(word.condition) ? [false, true] : [word.condition === "1"];
  return [...new Set(outcomes.map((outcome) => addressAfter(word, address, outcome)))];
}

/** The addresses of words that some path from address 0 leads to. */
export function reachable(memory: readonly Microinstruction[]): Set<number> {
  const found = new Set(memory.length > 0 ? [0] : []);
  for (const address of found) {
    for (const next of successors(memory[address], address)) if (next < memory.length) found.add(next);
  }
  return found;
}
