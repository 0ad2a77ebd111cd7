import { excerpt, fold } from "../../../../text/characters.ts";
import type { InputError } from "../../../../text/input-error.ts";
import { fits, isNumberCode, NUMBER_CODES, type NumberCode } from "../../../../text/number-codes.ts";
import { range } from "../../../../text/numbers.ts";
import { suggest } from "../../../../text/suggest.ts";
import { inputError } from "../messages/index.ts";
import { LAB1_VARIANTS, lab1Variant } from "./lab1.ts";

export const ARITHMETIC = ["add", "sub", "mul", "mul8", "fmul", "div", "fdiv"] as const;
export const LOGIC = ["not", "and", "or", "xor"] as const;
export type Arithmetic = (typeof ARITHMETIC)[number];
export type TaskOperation = Arithmetic | (typeof LOGIC)[number];

export interface TaskCodes {
  a: NumberCode;
  b: NumberCode;
  result: NumberCode;
}

export interface BuiltInTask {
  id: string;
  operation: TaskOperation;
  codes: TaskCodes;
  /** For the worked examples. */
  numbers: readonly [number, number];
  /** Lab 1 also names the code to add in, which final registers cannot prove. */
  lab1?: { variant: number; operationCode: NumberCode };
}

const EXAMPLE_NUMBERS: Partial<Record<TaskOperation, [number, number]>> = {
  mul8: [11, 7],
  fmul: [97, 80],
  fdiv: [17, 97],
};

export function sameCode(code: NumberCode): TaskCodes {
  return { a: code, b: code, result: code };
}

export function taskIds(): string[] {
  return [
    ...ARITHMETIC.flatMap((operation) => NUMBER_CODES.map((code) => `${operation}:${code}`)),
    ...LOGIC,
    ...range(LAB1_VARIANTS, 1).map((variant) => `lab1:${variant}`),
  ];
}

export function findBuiltInTask(name: string): BuiltInTask | undefined {
  const id = fold(name).replace(/\s/g, "");
  const variant = Number(/^lab1:(\d+)$/.exec(id)?.[1]);
  if (variant >= 1 && variant <= LAB1_VARIANTS) {
    const { operation: operationCode, numbers, ...codes } = lab1Variant(variant);
    return { id: `lab1:${variant}`, operation: "add", codes, numbers, lab1: { variant, operationCode } };
  }
  if (!taskIds().includes(id)) return undefined;
  const [operation, code = ""] = id.split(":") as [TaskOperation, string?];
  const codes = sameCode(isNumberCode(code) ? code : "unsigned");
  return { id, operation, codes, numbers: EXAMPLE_NUMBERS[operation] ?? [97, 17] };
}

export function unknownTask(name: string): InputError {
  const ids = taskIds();
  const likely = ids.find((id) => id.startsWith(`${fold(name)}:`) || id === `lab1:${name}`) ?? suggest(name, ids);
  return inputError("unknown-task", (m) =>
    /^lab1:/i.test(name) ? m.unknownVariant(excerpt(name.slice(5))) : m.unknownTask(excerpt(name), likely),
  );
}

export function builtInTask(name: string): BuiltInTask {
  const task = findBuiltInTask(name);
  if (!task) throw unknownTask(name);
  return task;
}

export function resultBits(operation: TaskOperation): number {
  return operation === "mul" ? 16 : 8;
}

/** Fractions have their point before the top bit, or after the sign. */
export function fractionScale(code: NumberCode): number {
  return code === "unsigned" ? 256 : 128;
}

function exactResult(operation: TaskOperation, a: number, b: number, scale: number): number {
  switch (operation) {
    case "add":
      return a + b;
    case "sub":
      return a - b;
    case "mul":
    case "mul8":
      return a * b;
    case "fmul":
      return (a * b) / scale;
    case "div":
      return a / b;
    case "fdiv":
      return (a * scale) / b;
    case "not":
      return a ^ 255;
    case "and":
      return a & b;
    case "or":
      return a | b;
    case "xor":
      return a ^ b;
  }
}

/** The right result, toward zero unless `round` says otherwise; undefined if it does not fit or is no number. */
export function answer(
  { operation, codes }: BuiltInTask,
  a: number,
  b: number,
  round = Math.trunc,
): number | undefined {
  const value = round(exactResult(operation, a, b, fractionScale(codes.result)));
  return fits(value, codes.result, resultBits(operation)) ? value + 0 : undefined;
}
