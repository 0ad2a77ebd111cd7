import { canRunWasm } from "../../../../grading/wasm.ts";
import { canRunLanes } from "../../../../grading/wasm-lanes.ts";
import type { ControlMemory } from "../../model/word.ts";
import { compiledEngine } from "./compiled-engine.ts";
import type { Engine } from "./engine.ts";
import { laneEngine } from "./lane-engine.ts";
import type { Sweep } from "./records.ts";
import { steppingEngine } from "./stepping-engine.ts";

export { cyclesAt, resultAt, type Sweep } from "./records.ts";

/** Once runs that never halt have used this many clocks, the sweep stops: the verdict is clear by then. */
const STUCK_CLOCKS_BUDGET = 20_000_000;
/** Optimised WebAssembly code is swapped in only between calls. */
const CASES_PER_CALL = 512;

export type Sweeper = (operands: Uint16Array, maxCycles: number) => Sweep;

/** The budget is kept here, so that every engine is cut short at the same case. */
export function sweeperOn(engine: Engine): Sweeper {
  return (operands, maxCycles) => {
    const sweep = engine.start(operands);
    let stuckClocks = 0;
    while (sweep.checked < operands.length && stuckClocks < STUCK_CLOCKS_BUDGET) {
      // No case may run after the one that spends the budget, since it would mark its branches.
      const affordable = Math.ceil((STUCK_CLOCKS_BUDGET - stuckClocks) / maxCycles);
      const end = Math.min(sweep.checked + Math.min(CASES_PER_CALL, affordable), operands.length);
      stuckClocks += maxCycles * engine.run(sweep, sweep.checked, end, maxCycles);
      sweep.checked = end;
    }
    return sweep;
  };
}

function fastestEngine(memory: ControlMemory): Engine {
  if (canRunLanes()) return laneEngine(memory);
  return canRunWasm() ? compiledEngine(memory) : steppingEngine(memory);
}

/**
 * Turns control memory into a function that runs it on many operand pairs, each given as `Ax << 8 | Bx`.
 * Without SIMD, or without WebAssembly, the function is slower, and gives the same sweep.
 */
export function compileSweep(memory: ControlMemory): Sweeper {
  return sweeperOn(fastestEngine(memory));
}
