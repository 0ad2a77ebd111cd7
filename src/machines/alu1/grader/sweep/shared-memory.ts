import { LANES } from "../../../../grading/wasm-lanes.ts";
import { runFrom } from "../../model/run.ts";
import type { ControlMemory } from "../../model/word.ts";
import * as layout from "./layout.ts";
import { columnsOf, resultAt, type Sweep, writeResult } from "./records.ts";

// The one memory in which all compiled code leaves its sweep.

const PAGE_BYTES = 65_536;
const STUCK = layout.STATUSES.indexOf("cycle-limit");

export type CompiledCases = (first: number, end: number, limit: number) => number;

let shared: WebAssembly.Memory | undefined;

function sharedMemory(): WebAssembly.Memory {
  if (shared) return shared;
  shared = new WebAssembly.Memory({ initial: Math.ceil(layout.TOTAL_BYTES / PAGE_BYTES) });
  const constants = new Uint8Array(shared.buffer, layout.CONSTANTS_AT);
  for (let byte = 0; byte < 256; byte++) constants.fill(byte, byte * LANES, (byte + 1) * LANES);
  return shared;
}

export function instantiate(module: Uint8Array<ArrayBuffer>): CompiledCases {
  const instance = new WebAssembly.Instance(new WebAssembly.Module(module), { host: { memory: sharedMemory() } });
  return instance.exports.main as CompiledCases;
}

export function startSharedSweep(operands: Uint16Array): Sweep {
  const { buffer } = sharedMemory();
  new Uint16Array(buffer, layout.OPERANDS_AT).set(operands);
  return {
    checked: 0,
    columns: columnsOf((column) => new Uint8Array(buffer, layout.columnAt(column), operands.length)),
    cycles: new Int32Array(buffer, layout.CYCLES_AT, operands.length),
    branches: new Uint8Array(buffer, layout.BRANCHES_AT, layout.BRANCHES_BYTES).fill(0),
    operands,
  };
}

/**
 * Compiled code stops before a block that would pass the limit; the stepping machine does the few clocks that are
 * left, none of which can jump. Returns how many such cases there were.
 */
export function stepToLimit(
  memory: ControlMemory,
  sweep: Sweep,
  first: number,
  end: number,
  maxCycles: number,
): number {
  const { status } = sweep.columns;
  let stuck = 0;
  for (let index = first; index < end; index++) {
    if (status[index] !== STUCK) continue;
    writeResult(sweep, index, runFrom(memory, resultAt(sweep, index), { maxCycles }));
    stuck++;
  }
  return stuck;
}
