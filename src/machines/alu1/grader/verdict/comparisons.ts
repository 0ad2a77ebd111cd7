import type { Comparison } from "../../../../grading/verdict.ts";
import type { Language } from "../../../../text/language.ts";
import { decode, encode, showValue } from "../../../../text/number-codes.ts";
import type { Registers } from "../../model/registers.ts";
import { messages } from "../messages/index.ts";
import { ANY, type Cases, NON_ZERO, type Part } from "../tasks/cases.ts";
import { codesOf, type Task } from "../tasks/task.ts";
import { accepts } from "./judge.ts";

/** The parts that one case checks. */
export function checkedParts({ parts }: Cases, index: number): Part[] {
  return parts.filter(({ values }) => values[index] !== ANY);
}

function bitsIn({ registers }: Part, final: Registers): number {
  let bits = 0;
  for (const name of registers) bits = (bits << 8) | final[name];
  return bits;
}

/** Whether a run that left these registers is right in one part of a case. Both zeros of a code are the same answer. */
export function isRightIn(part: Part, index: number, final: Registers): boolean {
  return accepts(part, index, decode(bitsIn(part, final), part.code, 8 * part.registers.length) | 0);
}

/** What a run left in one part of a case, beside what is expected there. */
export function compare(part: Part, task: Task, index: number, final: Registers, language: Language): Comparison {
  const m = messages[language].example;
  const { registers, code, bits, values, alternatives } = part;
  const shownIn = part.role === "dump" ? codesOf(task).result : code;
  const show = (raw: number): string =>
    bits < 8 || part.role === "overflow" ? String(raw) : showValue(raw, shownIn, bits);
  const wanted = [...new Set([values[index], alternatives[index]])];
  return {
    name: registers.join("."),
    expected:
      values[index] === NON_ZERO ? m.nonZero : wanted.map((value) => show(encode(value, code, bits))).join(m.or),
    actual: show(bitsIn(part, final)),
    isRight: isRightIn(part, index, final),
  };
}
