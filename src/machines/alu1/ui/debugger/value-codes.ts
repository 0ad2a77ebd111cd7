import type { NumberCode } from "../../../../text/number-codes.ts";
import type { TaskCodes } from "../../grader/tasks/built-in.ts";
import { isBuiltIn, resultRegisters, type Task } from "../../grader/tasks/task.ts";
import { type Op, type Selection, valueFrom } from "../../model/operations.ts";
import { REGISTER_BITS, REGISTER_NAMES, type RegisterName } from "../../model/registers.ts";
import type { Moment } from "./history.ts";

// The same bits are another number in another code. A copy keeps the code of its source, and whatever is computed
// is read in the code of the result.

export type RegisterCodes = Readonly<Record<RegisterName, NumberCode>>;

/** With the other input unselected, these give an input as it is, unless a carry changes it. */
const PASSING_OPS: readonly (Op | undefined)[] = ["y32", "y8", "y9", "y10", "y12", "y13"];

function codesAtReset({ a, b, result }: TaskCodes): RegisterCodes {
  const entries = REGISTER_NAMES.map((name) => [name, REGISTER_BITS[name] === 8 ? result : "unsigned"]);
  return { ...Object.fromEntries(entries), Ax: a, Bx: b };
}

/** The register that the ALU and the shifter may pass on unchanged. */
function passedOn({ R, S, alu, shifter }: Selection): RegisterName | undefined {
  if (shifter !== "y16" || !PASSING_OPS.includes(alu)) return undefined;
  if (R === "y4" && (S === undefined || alu === "y32")) return "A";
  return S === "y6" && R === undefined ? "B" : undefined;
}

function codesAfter(before: RegisterCodes, { step }: Moment, result: NumberCode): RegisterCodes {
  if (!step) return before;
  const { units } = step.word;
  const onBus = before[valueFrom(units.bus) as RegisterName] ?? result;
  const source = passedOn(units);
  const stored = source && step.before[source] === step.F ? before[source] : result;
  return {
    ...before,
    ...(units.loadA && { A: onBus }),
    ...(units.loadB && { B: onBus }),
    ...(units.store && { [units.store === "y24" ? "C" : "D"]: stored }),
  };
}

/** For each moment of a run. Once it has stopped, the result is read as the task reads it, whatever it is a copy of. */
export function codesAlong(moments: readonly Moment[], codes: TaskCodes, task: Task | undefined): RegisterCodes[] {
  const results = task && isBuiltIn(task.goal) ? resultRegisters(task.goal, task) : [];
  const atStop = Object.fromEntries(results.map((name) => [name, codes.result]));
  let latest = codesAtReset(codes);
  return moments.map((moment) => {
    latest = codesAfter(latest, moment, codes.result);
    if (moment.step?.word.units.stop) latest = { ...latest, ...atStop };
    return latest;
  });
}
