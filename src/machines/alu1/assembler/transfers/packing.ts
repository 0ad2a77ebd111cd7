import { OPERATIONS, type Op, select } from "../../model/operations.ts";
import { type Step, type WordTest, writtenBy } from "./plan.ts";

function usesAlu(step: Step): boolean {
  const { R, S, alu, shifter, store } = select(step);
  return Boolean(R ?? S ?? alu ?? shifter ?? store);
}

/** What the step takes the bus to be: driven by a micro-operation, idle, or of no concern. */
function busState(step: Step): Op | "idle" | undefined {
  const { bus, loadA, loadB } = select(step);
  return bus ?? ((loadA ?? loadB) && "idle");
}

/** The two as one word, unless one would change what the other computes or writes. */
export function merged(first: Step, second: Step, fits: WordTest): Step | undefined {
  const [firstBus, secondBus] = [busState(first), busState(second)];
  if (firstBus && secondBus && firstBus !== secondBus) return undefined;
  if (usesAlu(first) && usesAlu(second)) return undefined;
  if (writtenBy(first).some((register) => writtenBy(second).includes(register))) return undefined;
  const word = [...new Set([...first, ...second])];
  return fits(word) ? word : undefined;
}

function affects(writer: Step, other: Step): boolean {
  const touched = other.flatMap((op) => [...OPERATIONS[op].reads, ...OPERATIONS[op].writes]);
  return writtenBy(writer).some((register) => touched.includes(register));
}

/** Moves each step up into the earliest word that has room, but never to or past one whose order matters. */
export function packed(steps: readonly Step[], fits: WordTest): Step[] {
  const words: Step[] = [];
  for (const step of steps) {
    const barrier = words.findLastIndex((word) => affects(word, step) || affects(step, word));
    const place = words.findIndex((word, index) => index > barrier && merged(word, step, fits));
    if (place < 0) words.push(step);
    else words[place] = [...new Set([...words[place], ...step])];
  }
  return words;
}
