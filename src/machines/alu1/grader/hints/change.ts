import type { UnencodedProgram } from "../../assembler/assemble.ts";
import { OPERATIONS, type Op, type Unit } from "../../model/operations.ts";
import type { Jump } from "../../model/word.ts";

/** One small change of a program. Addresses are those of the program before any change. */
export type Change =
  /** Without `from` it adds a micro-operation, and without `to` it drops one. */
  | { kind: "op"; at: number; from?: Op; to?: Op }
  | { kind: "jump"; at: number; fault: JumpFault; jump: Partial<Jump> }
  /** With `isMerged`, its work goes on in the next word, and so does its comment. */
  | { kind: "delete"; at: number; isMerged?: boolean }
  /** Before the word at `at`. With `takesLabels`, the jumps to that word come to the new one. */
  | { kind: "insert"; at: number; ops: Op[]; jump?: Jump; takesLabels: boolean }
  /** With the next word: the micro-operations alone, those and the jump, or the labels too. */
  | { kind: "swap"; at: number; moves: "ops" | "word" | "line" };

export type JumpFault = "sense" | "condition" | "target" | "missing" | "extra";

/** Micro-operations that a student takes for one another. */
export type Family = Exclude<Unit, "loadA" | "loadB" | "DL" | "DR"> | "load" | "shiftBit";

export function familyOf(op: Op): Family {
  const { unit } = OPERATIONS[op];
  if (unit === "loadA" || unit === "loadB") return "load";
  return unit === "DL" || unit === "DR" ? "shiftBit" : unit;
}

export function onlyAdds(change: Change): boolean {
  if (change.kind === "op") return !change.from;
  return change.kind === "insert" || (change.kind === "jump" && change.fault === "missing");
}

/** For an insertion, the line that is to follow the new one. */
export function linesOf(change: Change, { lines }: UnencodedProgram): number[] {
  const addresses = change.kind === "swap" ? [change.at, change.at + 1] : [Math.min(change.at, lines.length - 1)];
  return addresses.flatMap((address) => lines[address] ?? []);
}

/** Where a jump to this address leads after the changes. */
export function movedTarget(target: number, changes: readonly Change[]): number {
  const shiftBy = (change: Change): number => {
    if (change.kind === "insert") return Number(change.at < target || (change.at === target && !change.takesLabels));
    if (change.kind === "delete") return -Number(change.at < target);
    if (change.kind !== "swap" || change.moves !== "line") return 0;
    return Number(change.at === target) - Number(change.at + 1 === target);
  };
  return changes.reduce((address, change) => address + shiftBy(change), target);
}
