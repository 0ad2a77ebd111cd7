import { OPERATIONS, type Op, select } from "../../model/operations.ts";
import type { StateName } from "../../model/registers.ts";

/** Micro-operations that must share a clock. */
export type Step = readonly Op[];

/** Whether these micro-operations can be one word. */
export type WordTest = (ops: Step) => boolean;

/** One way to do a transfer. */
export interface Plan {
  steps: readonly Step[];
  writes: readonly StateName[];
  /** It takes the 0 of an idle bus, ALU or shifter. That rule is ours and not the book's, and gets a warning. */
  usesIdleUnit: boolean;
}

/** Enough for each choice of A or B, and of C or D. It bounds the search. */
const MOST_PLANS = 6;

export const NO_STEPS: Plan = { steps: [], writes: [], usesIdleUnit: false };

export function planOf(step: Step): Plan {
  const { bus, loadA, loadB, alu, shifter, store } = select(step);
  const usesIdleUnit = Boolean(((loadA ?? loadB) && !bus) || (store && !shifter) || (shifter && !alu));
  return { steps: [step], writes: writtenBy(step), usesIdleUnit };
}

export function writtenBy(step: Step): StateName[] {
  return step.flatMap((op) => OPERATIONS[op].writes);
}

export function inTurn(first: Plan, second: Plan): Plan {
  return {
    steps: first.steps.concat(second.steps),
    writes: first.writes.concat(second.writes.filter((register) => !first.writes.includes(register))),
    usesIdleUnit: first.usesIdleUnit || second.usesIdleUnit,
  };
}

/** The shortest plan, and each longer one that spares some register. */
export function worthKeeping(plans: readonly Plan[]): Plan[] {
  const sound = plans.filter((plan) => !plan.usesIdleUnit);
  const shortestFirst = [...(sound.length > 0 ? sound : plans)].sort((a, b) => a.steps.length - b.steps.length);
  const kept: Plan[] = [];
  for (const plan of shortestFirst) {
    const isBeaten = kept.some(({ writes }) => writes.every((register) => plan.writes.includes(register)));
    if (!isBeaten && kept.length < MOST_PLANS) kept.push(plan);
  }
  return kept;
}
