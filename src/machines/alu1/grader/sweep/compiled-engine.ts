import { runFrom } from "../../model/run.ts";
import type { ControlMemory } from "../../model/word.ts";
import { compile } from "./compile.ts";
import type { Engine } from "./engine.ts";
import * as layout from "./layout.ts";
import { resultAt, type Sweep, writeResult } from "./records.ts";

const PAGE_BYTES = 65_536;
const PAGES = Math.ceil((layout.RECORDS_AT + layout.MAX_CASES * layout.RECORD_BYTES) / PAGE_BYTES);

let shared: WebAssembly.Memory | undefined;

/** Compiled code stops a whole block before the limit; the stepping machine does the few clocks that are left. */
function stepToLimit(memory: ControlMemory, sweep: Sweep, index: number, maxCycles: number): void {
  const result = runFrom(memory, resultAt(sweep, index), { maxCycles });
  writeResult(sweep, index, result);
}

/** Runs control memory as one WebAssembly function. */
export function compiledEngine(memory: ControlMemory): Engine {
  shared ??= new WebAssembly.Memory({ initial: PAGES });
  const { buffer } = shared;
  const instance = new WebAssembly.Instance(new WebAssembly.Module(compile(memory)), { host: { memory: shared } });
  const runCases = instance.exports.main as (index: number, end: number, limit: number) => number;

  return {
    start(operands: Uint16Array): Sweep {
      new Uint16Array(buffer, layout.OPERANDS_AT).set(operands);
      return {
        checked: 0,
        records: new Uint8Array(buffer, layout.RECORDS_AT),
        recordWords: new Int32Array(buffer, layout.RECORDS_AT),
        branches: new Uint8Array(buffer, layout.BRANCHES_AT, layout.BRANCHES_BYTES).fill(0),
        operands,
      };
    },

    runUntilStuck(sweep: Sweep, first: number, end: number, maxCycles: number): number {
      const stuck = runCases(first, end, maxCycles);
      if (stuck < end) stepToLimit(memory, sweep, stuck, maxCycles);
      return stuck;
    },
  };
}
