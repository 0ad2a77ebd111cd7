import type { ControlMemory } from "../../model/word.ts";
import { compile } from "./compile.ts";
import type { Engine } from "./engine.ts";
import type { Sweep } from "./records.ts";
import { instantiate, startSharedSweep, stepToLimit } from "./shared-memory.ts";

/** Runs control memory as one WebAssembly function, a case at a time. */
export function compiledEngine(memory: ControlMemory): Engine {
  const runCases = instantiate(compile(memory));
  return {
    start: startSharedSweep,

    run(sweep: Sweep, first: number, end: number, maxCycles: number): number {
      runCases(first, end, maxCycles);
      return stepToLimit(memory, sweep, first, end, maxCycles);
    },
  };
}
