import type { Language } from "../../../../text/language.ts";
import { type NumberCode, showValue } from "../../../../text/number-codes.ts";
import { messages as graderMessages } from "../../grader/messages/index.ts";
import type { TaskCodes } from "../../grader/tasks/built-in.ts";
import type { Part } from "../../grader/tasks/cases.ts";

// The same bits are different numbers in different codes, so the report names the code of each.

export function withItsCode(name: string, code: NumberCode, language: Language): string {
  return `${name}, ${graderMessages[language].codes[code]}`;
}

export function operandsHeading(Ax: number, Bx: number, { a, b }: TaskCodes, language: Language): string {
  const [first, second] = [`Ax = ${showValue(Ax, a)}`, `Bx = ${showValue(Bx, b)}`];
  return `${withItsCode(first, a, language)}; ${withItsCode(second, b, language)}`;
}

/** A flag or the counter is no number in a code. */
export function codeOfPart({ role, bits }: Part, codes: TaskCodes): NumberCode | undefined {
  return bits < 8 || role === "overflow" ? undefined : codes.result;
}

export function partName(part: Part, codes: TaskCodes, language: Language): string {
  const name = part.registers.join(".");
  const code = codeOfPart(part, codes);
  return code ? withItsCode(name, code, language) : name;
}
