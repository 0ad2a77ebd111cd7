import { OPS, type Op } from "../../model/operations.ts";
import { type Family, familyOf } from "./change.ts";

// The words that a program may lack. Most of the words that can be encoded do nothing that these do not.

/** Each way of taking one from every list. */
function combined(...choices: Op[][][]): Op[][] {
  return choices.reduce((words, parts) => words.flatMap((word) => parts.map((part) => [...word, ...part])), [[]]);
}

const oneOf = (...ops: Op[]): Op[][] => ops.map((op) => [op]);
const ofFamily = (...families: Family[]): Op[][] => oneOf(...OPS.filter((op) => families.includes(familyOf(op))));
const orNone = (parts: Op[][]): Op[][] => [...parts, []];

const LOADS = combined(ofFamily("bus"), ofFamily("load"));
const SETTINGS = ofFamily("P0", "shiftBit", "CT");
const TWO_SETTINGS = SETTINGS.flatMap((first, index) => combined([first], SETTINGS.slice(index + 1)));
const INPUTS = combined(orNone(ofFamily("R")), orNone(ofFamily("S")));
const SUMS = combined(INPUTS, oneOf("y8", "y9", "y10"));
const ALU_VALUES = [
  ...combined(orNone(ofFamily("R")), oneOf("y32")),
  ...combined(ofFamily("S"), oneOf("y12")),
  ...SUMS,
  ...combined(ofFamily("R"), ofFamily("S"), oneOf("y11", "y12", "y13")),
];
/** These keep the bit that they shift out, so they are of use with nothing stored. */
const BIT_TESTS = oneOf("y18", "y17");

export const COMMON_WORDS: Op[][] = [...LOADS, ...SETTINGS, ["y21"]];

export const OTHER_WORDS: Op[][] = [
  ...combined(ALU_VALUES, [...combined(ofFamily("shifter"), ofFamily("store")), ...BIT_TESTS]),
  ...SUMS,
  ...TWO_SETTINGS,
  ...combined(LOADS, [...SETTINGS, ...TWO_SETTINGS]),
  ...combined(ofFamily("bus"), [["y2", "y3"]]),
];
