import type { Language } from "../../../../text/language.ts";
import { encode, showValue } from "../../../../text/number-codes.ts";
import type { Registers } from "../../model/registers.ts";
import { messages } from "../messages/index.ts";
import { resultAt } from "../sweep/sweep.ts";
import { ANY, NON_ZERO, type Part } from "../tasks/cases.ts";
import { codesOf, type Task } from "../tasks/task.ts";
import { checkedParts, compare } from "./comparisons.ts";
import { clockBound, type Judged, OUTCOMES, RIGHT } from "./judge.ts";
import { TRAIT, traitsOf } from "./traits.ts";
import type { FailingPair } from "./verdict.ts";

const MOST_COUNTEREXAMPLES = 5;

/** The first failure of each kind: cases come simplest first. */
function pick(task: Task, { outcomes, cases }: Judged): number[] {
  const traits = traitsOf(task, cases);
  const signs = TRAIT.aNegative | TRAIT.bNegative;
  const telling = codesOf(task).a === "unsigned" ? signs | TRAIT.carry : signs;
  const firstOfKind = new Map<number, number>();
  for (let index = 0; index < outcomes.length; index++) {
    if (outcomes[index] === RIGHT) continue;
    const hasZero = traits[index] & (TRAIT.aZero | TRAIT.bZero);
    const shape = hasZero ? TRAIT.aZero : traits[index] & (telling | TRAIT.overflow);
    // Each row of the dumps is a case that the teacher chose, so each is a kind of its own.
    const kind =
      (cases.rows ? Math.min(firstOfKind.size, MOST_COUNTEREXAMPLES) : shape) * OUTCOMES.length + outcomes[index];
    if (!firstOfKind.has(kind)) firstOfKind.set(kind, index);
  }
  // Every way of failing gets a place before any gets a second one.
  const firsts = [...firstOfKind.values()];
  const isFirstOfOutcome = (index: number): boolean =>
    firsts.find((other) => outcomes[other] === outcomes[index]) === index;
  const chosen = new Set([...firsts.filter(isFirstOfOutcome), ...firsts]);
  return [...chosen].slice(0, MOST_COUNTEREXAMPLES).sort((a, b) => a - b);
}

function expectedRegisters(parts: Part[], index: number): Partial<Registers> {
  const expected: Partial<Registers> = {};
  for (const { registers, values, code, bits } of parts) {
    if (values[index] === ANY) continue;
    const raw = values[index] === NON_ZERO ? 1 : encode(values[index], code, bits);
    registers.forEach((name, place) => {
      expected[name] = (raw >> (8 * (registers.length - 1 - place))) & 255;
    });
  }
  return expected;
}

export function operandsText(task: Task, { Ax, Bx }: Pick<Registers, "Ax" | "Bx">): string {
  const { a, b } = codesOf(task);
  return `Ax = ${showValue(Ax, a)}, Bx = ${showValue(Bx, b)}`;
}

export function findCounterexamples(task: Task, judged: Judged, language: Language): FailingPair[] {
  const m = messages[language].example;
  const { cases, sweep, outcomes } = judged;
  return pick(task, judged).map((index) => {
    const { registers: actual, cycles } = resultAt(sweep, index);
    const { Ax, Bx } = actual;
    const outcome = OUTCOMES[outcomes[index]];
    const row = cases.rows?.[index];
    const remarks = [
      row && m.row(row.line, row.label),
      outcome === "never-halts" && m.neverHalts(cycles),
      outcome === "ran-off-end" && m.ranOffEnd,
      outcome === "too-slow" && m.tooSlow(cycles, clockBound(cases, index, task.maxCycles)),
    ];
    return {
      Ax,
      Bx,
      expected: expectedRegisters(cases.parts, index),
      actual,
      outcome,
      cycles,
      heading: [operandsText(task, actual), ...remarks].filter(Boolean).join("; "),
      comparisons: checkedParts(cases, index).map((part) => compare(part, task, index, actual, language)),
    };
  });
}
