import { countEn } from "../../../../../text/language.ts";
import type { Family, JumpFault } from "../change.ts";

const parts: Record<Family, string> = {
  bus: "the source of the bus",
  load: "the loading of a register",
  R: "the choice of ALU input R",
  S: "the choice of ALU input S",
  alu: "the ALU operation",
  shifter: "the shifter's operation",
  store: "the storing of the result",
  P0: "the setting of P0",
  shiftBit: "the setting of DL or DR",
  CT: "the counter's operation",
  stop: "the stop",
};

const jumpFaults: Record<JumpFault, string> = {
  sense: "the jump's sense is wrong",
  condition: "the jump tests the wrong condition",
  target: "the jump goes to the wrong place",
  missing: "a jump is missing",
  extra: "the jump does not belong there",
};

const linesNamed = (lines: number[]): string =>
  lines.length === 1 ? `line ${lines[0]}` : `lines ${lines.slice(0, -1).join(", ")} and ${lines.at(-1)}`;

export const en = {
  lookAt: (lines: number[]) => `Look at ${linesNamed(lines)}.`,
  lookAround: (lines: number[]) => `Look at and around ${linesNamed(lines)}.`,
  fault: {
    wrongOp: (line: number, family: Family) => `In line ${line}, ${parts[family]} is wrong.`,
    missingOp: (line: number, family: Family) => `In line ${line}, ${parts[family]} is missing.`,
    extraOp: (line: number, family: Family) => `In line ${line}, ${parts[family]} does not belong there.`,
    otherOp: (line: number, found: Family, wanted: Family) =>
      `Line ${line} has ${parts[found]} where it needs ${parts[wanted]}.`,
    jump: (line: number, fault: JumpFault) => `In line ${line}, ${jumpFaults[fault]}.`,
    extraWord: (line: number) => `Line ${line} is a microinstruction too many.`,
    order: (lines: number[]) => `The order of ${linesNamed(lines)} is wrong.`,
    missingWord: (line: number, isAfter: boolean, family: Family, hasJump: boolean) =>
      `A microinstruction is missing ${isAfter ? "after" : "before"} line ${line}: ${parts[family]}${hasJump ? ", with a jump" : ""}.`,
    onlyDumps: "This is proven only on the rows of the dumps.",
    showsAt: (operands: string, clock: number) => `With ${operands}, the run goes astray at clock ${clock}.`,
  },
  edit: {
    replace: (line: number, from: string, to: string) => `In line ${line}, replace \`${from}\` with \`${to}\`.`,
    add: (line: number, text: string) => `Add \`${text}\` to line ${line}.`,
    drop: (line: number, text: string) => `Remove \`${text}\` from line ${line}.`,
    delete: (line: number) => `Delete line ${line}.`,
    swap: (lines: number[]) => `Exchange ${linesNamed(lines)}.`,
    swapOps: (lines: number[]) => `Exchange the micro-operations of ${linesNamed(lines)}.`,
    insert: (line: number, isAfter: boolean, text: string) =>
      `Insert \`${text}\` ${isAfter ? "after" : "before"} line ${line}.`,
    takesLabel: "The label goes to the new line.",
    labelsStay: "The labels stay where they are.",
    lineAsTarget: (line: number) => `‹line ${line}›`,
  },
  known: {
    noRepair: "No repair of one or two small edits was found.",
    onlyFailing: (lines: number[]) => `Only failing cases reach ${linesNamed(lines)}.`,
    alwaysJumps: (line: number) => `The jump in line ${line} is always taken.`,
    neverJumps: (line: number) => `The jump in line ${line} is never taken.`,
    stuckLoop: (line: number, tested: string) => `Line ${line} tests ${tested}, which nothing in its loop changes.`,
    offByOne: "An error of one may come from P0, an end-around carry or the last bit shifted in.",
    shifted: "Count the shifts.",
  },
  savings: {
    drop: (line: number) => `Line ${line} can be dropped.`,
    merge: (lines: number[], text: string) => `You can merge ${linesNamed(lines)} into \`${text}\`.`,
    eachProven: "Each edit below is proven by itself.",
    none: "No word can be dropped, or merged with the next.",
    best: (words: number, clocks: number) =>
      `Our best is ${countEn(words, "word")}, and ${countEn(clocks, "clock")} at worst.`,
    noBest: "We have no solution of this task to compare it with.",
  },
};
