import { decode, isNegative } from "../../../../text/number-codes.ts";
import type { Cases } from "../tasks/cases.ts";
import { ANY } from "../tasks/cases.ts";
import { codesOf, isBuiltIn, type Task } from "../tasks/task.ts";

/** What a case can be like, as bits. In unsigned tasks "negative" stands for a set top bit. */
export const TRAIT = {
  aNegative: 1,
  bNegative: 2,
  aZero: 4,
  bZero: 8,
  negativeZero: 16,
  carry: 32,
  aSmaller: 64,
  resultNegative: 128,
  resultZero: 256,
  overflow: 512,
};
export const TRAIT_SETS = 1024;

/** A carry out of the adder on the operands as they are stored; for a product, a carry into its upper byte. */
function carries(task: Task, Ax: number, Bx: number, result: number): boolean {
  const operation = isBuiltIn(task.goal) ? task.goal.operation : "add";
  if (operation === "mul") return Math.abs(result) > 255;
  return operation === "add" ? Ax + Bx > 255 : operation === "sub" && Ax < Bx;
}

const known = new WeakMap<Cases, Uint16Array>();

export function traitsOf(task: Task, cases: Cases): Uint16Array {
  const codes = codesOf(task);
  const main = cases.parts.find((part) => part.role === "result");
  const traits =
    known.get(cases) ??
    cases.operands.map((pair, index) => {
      const Ax = pair >> 8;
      const Bx = pair & 255;
      const a = decode(Ax, codes.a);
      const b = decode(Bx, codes.b);
      const result = main ? main.values[index] : 1;
      return (
        (Ax > 127 ? TRAIT.aNegative : 0) |
        (Bx > 127 ? TRAIT.bNegative : 0) |
        (a === 0 ? TRAIT.aZero : 0) |
        (b === 0 ? TRAIT.bZero : 0) |
        ((a === 0 && isNegative(a)) || (b === 0 && isNegative(b)) ? TRAIT.negativeZero : 0) |
        (carries(task, Ax, Bx, result) ? TRAIT.carry : 0) |
        (Math.abs(a) < Math.abs(b) ? TRAIT.aSmaller : 0) |
        (result < 0 ? TRAIT.resultNegative : 0) |
        (result === 0 ? TRAIT.resultZero : 0) |
        (result === ANY ? TRAIT.overflow : 0)
      );
    });
  known.set(cases, traits);
  return traits;
}
