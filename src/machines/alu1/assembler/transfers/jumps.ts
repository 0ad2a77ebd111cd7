import { fold, tidy } from "../../../../text/characters.ts";
import { range } from "../../../../text/numbers.ts";
import { type Condition, holds } from "../../model/conditions.ts";
import { COUNTER_TOP, resetRegisters } from "../../model/registers.ts";
import { addressInBits, jumpPartText, MEMORY_WORDS } from "../../model/word.ts";
import { Obstacle } from "./obstacle.ts";
import { byteBehind } from "./passes.ts";
import { type Assignment, type Comparison, type Expression, isKind, isSame } from "./syntax.ts";

export interface JumpTest {
  condition: Condition;
  inverted: boolean;
  /** The shift that first brings the tested bit of a byte into DL or DR. */
  fetch?: Assignment;
}

function compare(left: number, relation: Comparison, right: number): boolean {
  if (relation === "=" || relation === "≠") return (left === right) === (relation === "=");
  if (relation === "<" || relation === "≥") return left < right === (relation === "<");
  return left > right === (relation === ">");
}

function opposite(test: JumpTest): JumpTest {
  return { ...test, inverted: !test.inverted };
}

/** By truth table, so that `CT < 8` and `CT ≥ 4` are found too. */
function counterTest(isTaken: (count: number) => boolean): JumpTest {
  const counts = range(COUNTER_TOP + 1);
  for (const condition of ["x4", "x5"] as const) {
    const agrees = counts.map((CT) => holds(condition, { ...resetRegisters(0, 0), CT }) === isTaken(CT));
    if (agrees.every((each) => each === agrees[0])) return { condition, inverted: !agrees[0] };
  }
  throw new Obstacle((m) => m.counterTest);
}

function comparisonTest(left: Expression, relation: Comparison, right: Expression): JumpTest {
  const [subject, limit] = typeof left === "number" ? [right, left] : [left, right];
  if (typeof limit !== "number") throw new Obstacle((m) => m.noSuchTest);
  const isTaken = (value: number): boolean =>
    subject === left ? compare(value, relation, limit) : compare(limit, relation, value);
  if (subject === "CT") return counterTest(isTaken);
  if (isTaken(0) === isTaken(1)) throw new Obstacle((m) => m.noSuchTest);
  return isTaken(1) ? jumpTestOf(subject) : opposite(jumpTestOf(subject));
}

function isZ(test: Expression): boolean {
  if (!isKind(test, "bitwise") || test.operator !== "xor") return test === "Z";
  return isSame([test.left, test.right].sort(), ["DL", "P8"]);
}

export function jumpTestOf(test: Expression): JumpTest {
  if (test === 0 || test === 1) return { condition: test === 1 ? "1" : "0", inverted: false };
  if (test === "P8") return { condition: "x1", inverted: false };
  if (test === "DL") return { condition: "x2", inverted: false };
  if (test === "DR") return { condition: "x3", inverted: false };
  if (test === "CT") throw new Obstacle((m) => m.counterTest);
  if (isZ(test)) return { condition: "x6", inverted: false };
  if (isKind(test, "not")) return opposite(jumpTestOf(test.operand));
  if (isKind(test, "compare")) return comparisonTest(test.left, test.relation, test.right);
  const flipFlop = (["DL", "DR"] as const).find((each) => byteBehind(each, test) !== undefined);
  if (!flipFlop) throw new Obstacle((m) => m.noSuchTest);
  return { ...jumpTestOf(flipFlop), fetch: { kind: "assign", targets: [flipFlop], value: test } };
}

/** `isLabel` takes a folded name. A listing gives an address without a label in decimal, but source needs bits. */
export function jumpText(test: JumpTest, target: string, isLabel: (key: string) => boolean): string {
  const key = fold(target);
  const isAddress = /^\d{1,3}$/.test(key) && Number(key) < MEMORY_WORDS && !isLabel(key);
  return jumpPartText(test, isAddress ? addressInBits(Number(key)) : tidy(target));
}
