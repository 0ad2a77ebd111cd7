import { countEn, grouped } from "../../../../text/language.ts";
import type { NumberCode } from "../../../../text/number-codes.ts";

const codes = {
  unsigned: "unsigned",
  "sign-magnitude": "sign-magnitude",
  ones: "ones' complement",
  twos: "two's complement",
};

const n = (value: number): string => grouped(value, "en");
const cases = (count: number): string => countEn(count, "case");
const inCode = (code: NumberCode): string => (code === "unsigned" ? "unsigned" : `in ${codes[code]}`);

type Goal = (main: string, second: string, scale: number) => string;

export const en = {
  codes,
  badNumber: (text: string) => `\`${text}\` is not a number; write it as 97, -17, 0x61, 61h, 0b01100001 or 0110 0001`,
  scientific: (text: string) =>
    `\`${text}\` is in a spreadsheet's scientific notation, which drops digits; format the column as Text and save again`,
  notBinary: (text: string) => `\`${text}\` is not binary`,
  notAByte: (text: string) => `\`${text}\` does not fit in eight bits (0…255)`,
  negativeNeedsCode: (text: string) =>
    `the negative number \`${text}\` needs a number code; choose sign-magnitude, ones or twos (--code)`,
  outOfRange: (text: string, code: NumberCode) =>
    code === "unsigned"
      ? `\`${text}\` is outside 0…255; a negative number needs a signed code`
      : `\`${text}\` is outside −127…127, the range of ${codes[code]}; to give the bits themselves, use binary or hex`,
  notInRange: (text: string, most: number) => `\`${text}\` is outside 0…${n(most)}`,
  ambiguousBase: (digits: string, asBinary: number, asDecimal: number) =>
    `\`${digits}\` is ${asBinary} in binary and ${asDecimal} in decimal, and the table does not show which is meant; give --base 2 or --base 10`,
  inCell: (row: number, column: string, fault: string) => `row ${row}, column ${column}: ${fault}`,
  missingOperand: "an operand cannot be empty",
  noExpectedColumn: "nothing is expected; add values in a column A, B, C, D, P0, P8, DL, DR or CT",
  unknownTask: (name: string, likely?: string) =>
    `there is no task \`${name}\`; ${likely ? `did you mean \`${likely}\`?` : "`alu1 tasks` lists them"}`,
  unknownVariant: (variant: string) => `lab 1 has variants 1…81, not \`${variant}\``,
  unknownRegister: (name: string) => `\`${name}\` is not one of A, B, C, D, P0, P8, DL, DR, CT`,
  taskOrDumps: 'a task file needs exactly one of the keys "task" and "dumps"',
  dumpsNameRegisters: "dumps name their own registers; a result register or an overflow flag goes with a built-in task",
  badResultRegisters: (task: string, count: number) =>
    `${task} keeps its result in ${count === 1 ? "one register" : "two different registers"} out of A, B, C, D`,
  overflowIsResult: (register: string) => `${register} holds the result, so it cannot be the overflow flag too`,

  operations: {
    add: "Addition",
    sub: "Subtraction",
    mul: "Multiplication to 16 bits",
    mul8: "Multiplication to 8 bits",
    fmul: "Multiplication of fractions",
    div: "Division with remainder",
    fdiv: "Division of fractions",
    not: "Bitwise NOT",
    and: "Bitwise AND",
    or: "Bitwise OR",
    xor: "Bitwise XOR",
  },
  assignment: {
    lab1Title: (variant: number) => `Lab 1, variant ${variant}: addition`,
    lab1Range: "Lab 1: addition, with its own codes in each variant",
    goals: {
      add: (main) => `Leave A + B in ${main}, with A given in Ax and B in Bx.`,
      sub: (main) => `Leave A − B in ${main}, with A given in Ax and B in Bx.`,
      mul: (main, second) =>
        `Leave the 16 bits of A × B in ${main}.${second} (upper byte in ${main}), with A given in Ax and B in Bx.`,
      mul8: (main) => `Leave A × B in ${main}, with A given in Ax and B in Bx.`,
      fmul: (main, _, scale) =>
        `Leave A × B / ${scale} in ${main}, rounded toward zero or down, with A given in Ax and B in Bx.`,
      div: (main, second) =>
        `Leave A / B, rounded toward zero, in ${main} and the remainder, with the sign of A, in ${second}. A is given in Ax and B in Bx.`,
      fdiv: (main, _, scale) =>
        `Leave A × ${scale} / B in ${main}, rounded toward zero, with A given in Ax and B in Bx.`,
      not: (main) => `Leave not Ax in ${main}.`,
      and: (main) => `Leave Ax and Bx, bit by bit, in ${main}.`,
      or: (main) => `Leave Ax or Bx, bit by bit, in ${main}.`,
      xor: (main) => `Leave Ax xor Bx, bit by bit, in ${main}.`,
    } as Record<string, Goal>,
    codes: (a: NumberCode, b: NumberCode, result: NumberCode) =>
      a === b && b === result
        ? `All numbers are ${inCode(a)}.`
        : `A is ${inCode(a)}, B ${inCode(b)}, and the result ${inCode(result)}.`,
    operationCode: (code: NumberCode) => `Do the addition itself ${inCode(code)}.`,
    bothZeros: "Either zero, +0 or −0, is a right zero result.",
    domains: {
      all: "every operand pair",
      add: "every pair whose sum fits",
      sub: "every pair whose difference fits",
      mul8: "every pair whose product fits",
      div: "every pair with B ≠ 0",
      fdiv: "every pair with |A| < |B|",
    } as Record<string, string>,
    cases: (count: number, domain: string) => `Checked on ${cases(count)}: ${domain}.`,
    dumps: (count: number, registers: string) => `Match the expected registers (${registers}) in ${cases(count)}.`,
    overflow: (flag: string) => `${flag} must end non-zero when the result does not fit, and zero otherwise.`,
    maxWords: (most: number) => `Use at most ${countEn(most, "word")}.`,
    maxCycles: (most: number) => `Take at most ${countEn(most, "clock")}.`,
    noWarnings: "Assemble without a warning.",
    ownFields: "Use the task's own field table.",
    result: "result",
    remainder: "remainder",
    addedIn: (code: NumberCode) => `added ${inCode(code)}`,
  },

  groups: {
    "both-positive": "neither operand is negative",
    "b-alone-negative": "B alone is negative",
    "a-alone-negative": "A alone is negative",
    "both-negative": "both are negative",
    "signs-differ": "the signs differ",
    "signs-equal": "the signs are equal",
    "a-negative": "A is negative",
    "b-negative": "B is negative",
    "any-negative": "an operand is negative",
    "negative-zero": "an operand is −0",
    "result-negative": "the result is negative",
    "result-zero": "the result is zero",
    zero: "an operand is zero",
    "a-zero": "A is zero",
    "b-zero": "B is zero",
    "a-large": "A is 128 or more",
    "b-large": "B is 128 or more",
    "a-smaller": "|A| < |B|",
    "a-not-smaller": "|A| ≥ |B|",
    carry: "Ax + Bx carries",
    "no-carry": "Ax + Bx does not carry",
    borrow: "Ax − Bx borrows",
    "no-borrow": "Ax − Bx does not borrow",
    wide: "the product needs its upper byte",
    narrow: "the product is below 256",
    overflow: "the result does not fit",
  },
  failsOnlyWhen: (when: string, always: boolean) => `It fails only when ${when}${always ? ", and then always" : ""}.`,
  slips: {
    partlyRight: (right: string, wrong: string) => `Always right: ${right}. The fault is in ${wrong}.`,
    otherRegister: (found: string, wanted: string) => `Right, but in ${found}: this value belongs in ${wanted}.`,
    otherCode: (found: NumberCode, wanted: NumberCode) =>
      `Right, but ${inCode(found)}: the result must be ${inCode(wanted)}.`,
    operandsInOtherCode: (found: NumberCode) =>
      `It would be right if all numbers were ${inCode(found)}; the task asks for other codes.`,
    swappedOperands: "Right, but with A and B exchanged.",
    offByOne: (name: string) => `Where ${name} is wrong, it is off by one.`,
    wrongSign: (name: string) => `Where ${name} is wrong, only its sign is.`,
    shiftedLeft: (name: string) => `Where ${name} is wrong, it is one bit too far left.`,
    shiftedRight: (name: string) => `Where ${name} is wrong, it is one bit too far right.`,
  },
  findings: {
    tooManyWords: (words: number, most: number) => `It takes ${countEn(words, "word")}; the task allows ${most}.`,
    assumedBase: (columns: string, base: number) =>
      `The base of ${columns} in the dumps was assumed: the digits were read as ${base === 2 ? "binary" : "decimal"}, like those of the other columns. If they are ${base === 2 ? "decimal" : "binary that lost its leading zeros"}, give --base ${base === 2 ? 10 : 2}.`,
    warnings: "It gets warnings, and the task allows none.",
    neverHalts: (count: number, limit: number, lines: number[]) =>
      `In ${cases(count)} it does not halt within ${n(limit)} clocks: it loops on ${lines.length === 1 ? "line" : "lines"} ${lines.join(", ")}.`,
    cutShort: (checked: number) =>
      `So many runs never halt that the check was cut short after the simplest ${cases(checked)}.`,
    ranOffEnd: (count: number) => `In ${cases(count)} it runs off the end without reaching y21.`,
    tooSlow: (count: number) => `In ${cases(count)} the result is right, but takes more clocks than the task allows.`,
  },
  example: {
    nonZero: "not 0",
    or: " or ",
    row: (line: number, label: string) => `row ${line}${label && ` (${label})`}`,
    neverHalts: (limit: number) => `no halt in ${n(limit)} clocks`,
    ranOffEnd: "runs off the end",
    tooSlow: (cycles: number, most: number) => `${countEn(cycles, "clock")}, limit ${n(most)}`,
  },
  caveats: {
    operationCode: "Not checked: the code in which lab 1's addition itself is done. Final registers cannot show it.",
    ownFields: "Assembled under its own field table, from its header.",
    uncheckedColumns: (names: string) => `Not checked: the columns ${names}, which were taken as labels.`,
  },
};
