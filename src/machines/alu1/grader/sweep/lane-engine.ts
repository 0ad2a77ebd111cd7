import type { ControlMemory } from "../../model/word.ts";
import { compileLanes } from "./compile-lanes.ts";
import { compiledEngine } from "./compiled-engine.ts";
import type { Engine } from "./engine.ts";
import type { Sweep } from "./records.ts";
import { instantiate, startSharedSweep, stepToLimit } from "./shared-memory.ts";

/** About as many clocks as would run in the time that it takes to compile a program again. */
const MOST_WASTED_CLOCKS = 500_000;

function clocksOf({ cycles }: Sweep, first: number, end: number): number {
  let clocks = 0;
  for (let index = first; index < end; index++) clocks += cycles[index];
  return clocks;
}

/**
 * Runs sixteen cases at a time. That is a loss where most lanes wait, as when one case in many never halts.
 * The rest of such a sweep is run a case at a time.
 */
export function laneEngine(memory: ControlMemory, mostWastedClocks = MOST_WASTED_CLOCKS): Engine {
  const runCases = instantiate(compileLanes(memory));
  let oneByOne: Engine | undefined;
  let wastedClocks = 0;
  return {
    start(operands: Uint16Array): Sweep {
      wastedClocks = 0;
      return startSharedSweep(operands);
    },

    run(sweep: Sweep, first: number, end: number, maxCycles: number): number {
      if (wastedClocks > mostWastedClocks) {
        oneByOne ??= compiledEngine(memory);
        return oneByOne.run(sweep, first, end, maxCycles);
      }
      const cost = runCases(first, end, maxCycles);
      wastedClocks += cost - clocksOf(sweep, first, end);
      return stepToLimit(memory, sweep, first, end, maxCycles);
    },
  };
}
