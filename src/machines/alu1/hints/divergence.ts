import { REGISTER_NAMES } from "../model/registers.ts";
import { runMemory, type Step } from "../model/run.ts";
import type { ControlMemory } from "../model/word.ts";
import type { Change } from "./change.ts";

/** Far past the first round of any loop. */
const MOST_CLOCKS = 2000;

function stepsOf(memory: ControlMemory, Ax: number, Bx: number): Step[] {
  const steps: Step[] = [];
  runMemory(memory, Ax, Bx, { maxCycles: MOST_CLOCKS, onStep: (step) => steps.push(step) });
  return steps;
}

/** The address that each word of the repaired program had before; none for a new one. */
function earlierAddresses(length: number, changes: Change[]): (number | undefined)[] {
  const has = (kind: Change["kind"], address: number): boolean =>
    changes.some((change) => change.kind === kind && change.at === address);
  return Array.from({ length: length + 1 }, (_, address) => [
    ...(has("insert", address) ? [undefined] : []),
    ...(has("delete", address) ? [] : [address]),
  ]).flat();
}

/** The first clock of the wrong program that the repaired one does not make alike, on one pair of operands. */
export function firstDivergence(
  [wrong, repaired]: ControlMemory[],
  changes: Change[],
  { Ax, Bx }: { Ax: number; Bx: number },
): number {
  const [own, right] = [stepsOf(wrong, Ax, Bx), stepsOf(repaired, Ax, Bx)];
  const earlier = earlierAddresses(wrong.length, changes);
  const hasOtherJump = (address: number): boolean => changes.some(({ kind, at }) => kind === "jump" && at === address);
  const diverges = (step: Step, index: number): boolean => {
    const other: Step | undefined = right[index];
    if (!other || earlier[other.address] !== step.address) return true;
    const goesElsewhere = hasOtherJump(step.address) && earlier[other.next] !== step.next;
    const stopsOtherwise = step.word.units.stop !== other.word.units.stop;
    return goesElsewhere || stopsOtherwise || REGISTER_NAMES.some((name) => step.after[name] !== other.after[name]);
  };
  return own.find(diverges)?.cycle ?? own.length;
}
