import { type MachineState, runFrom, runMemory, type Step } from "../../model/run.ts";
import type { ControlMemory } from "../../model/word.ts";
import { isRightIn } from "../verdict/comparisons.ts";
import { type Change, movedTarget } from "./change.ts";
import type { WrongProgram } from "./repairs.ts";

/** Far past the first round of any loop. */
const MOST_CLOCKS = 2000;

function isNear({ address }: Step, changes: Change[]): boolean {
  return changes.some(({ kind, at }) => address === at || (kind === "swap" && address === at + 1));
}

/** Halfway through two words that are out of order, the run has no place in the repaired program. */
function isHalfway({ address, next }: Step, changes: Change[]): boolean {
  return changes.some(({ kind, at }) => kind === "swap" && address === at && next === at + 1);
}

/** Where the repaired program would go on after this clock of the wrong one. */
function resumed({ address, next, after }: Step, changes: Change[]): MachineState {
  const isEntered = (change: Change): Change =>
    change.kind === "insert" && next === address + 1 ? { ...change, takesLabels: true } : change;
  const moving = changes.filter(({ kind }) => kind !== "swap").map(isEntered);
  return { registers: after, address: movedTarget(next, moving), cycles: 0 };
}

/**
 * The first clock of a failing case after which even the repaired program would not reach the right answer.
 * The first clock that merely differs is often harmless.
 */
export function pointOfNoReturn(
  { assembly, judged: { cases } }: WrongProgram,
  repaired: ControlMemory,
  changes: Change[],
  { Ax, Bx }: { Ax: number; Bx: number },
): number {
  const index = cases.operands.indexOf((Ax << 8) | Bx);
  const isLost = (step: Step): boolean => {
    const end = step.word.units.stop
      ? { status: "halted", registers: step.after }
      : runFrom(repaired, resumed(step, changes));
    return end.status !== "halted" || !cases.parts.every((part) => isRightIn(part, index, end.registers));
  };
  const steps: Step[] = [];
  const { cycles } = runMemory(assembly.memory, Ax, Bx, { maxCycles: MOST_CLOCKS, onStep: (step) => steps.push(step) });
  const near = steps.filter((step) => isNear(step, changes));
  // A run that never halts may be able to get out at any clock, so the first one at the fault must do.
  return (near.find((step) => !isHalfway(step, changes) && isLost(step)) ?? near[0])?.cycle ?? cycles;
}
