import { resetRegisters, STATE_NAMES } from "../../model/registers.ts";
import { type RunResult, runFrom } from "../../model/run.ts";
import type { ControlMemory } from "../../model/word.ts";
import { compile } from "./compile.ts";
import * as layout from "./layout.ts";

/** Once runs that never halt have used this many clocks, the sweep stops: the verdict is clear by then. */
const STUCK_CLOCKS_BUDGET = 20_000_000;
/** The engine swaps in its optimised code only between calls. */
const CASES_PER_CALL = 512;
const PAGE_BYTES = 65_536;

/** The outcome of each case. It lies in memory that the next sweep reuses. */
export interface Sweep {
  /** How many cases ran, from the first; fewer than all if the sweep was cut short. */
  checked: number;
  records: Uint8Array;
  /** The same records as 32-bit words, for the clocks. */
  recordWords: Int32Array;
  branches: Uint8Array;
  operands: Uint16Array;
}

export type Sweeper = (operands: Uint16Array, maxCycles: number) => Sweep;

let shared: WebAssembly.Memory | undefined;

export function cyclesAt({ recordWords }: Sweep, index: number): number {
  return recordWords[(index * layout.RECORD_BYTES + layout.CYCLES_OFFSET) >> 2];
}

export function resultAt(sweep: Sweep, index: number): RunResult {
  const at = index * layout.RECORD_BYTES;
  const registers = resetRegisters(sweep.operands[index] >> 8, sweep.operands[index] & 255);
  STATE_NAMES.forEach((name, offset) => {
    registers[name] = sweep.records[at + offset];
  });
  const status = layout.STATUSES[sweep.records[at + layout.STATUS_OFFSET]];
  return { status, cycles: cyclesAt(sweep, index), registers, address: sweep.records[at + layout.ADDRESS_OFFSET] };
}

/** Compiled code stops a whole block before the limit; the stepping machine does the few clocks that are left. */
function stepToLimit(memory: ControlMemory, sweep: Sweep, index: number, maxCycles: number): void {
  const { registers, address, cycles } = runFrom(memory, resultAt(sweep, index), { maxCycles });
  const at = index * layout.RECORD_BYTES;
  sweep.records.set(
    STATE_NAMES.map((name) => registers[name]),
    at,
  );
  sweep.records[at + layout.ADDRESS_OFFSET] = address;
  sweep.recordWords[(at + layout.CYCLES_OFFSET) >> 2] = cycles;
}

/** Compiles control memory into a function that runs it on many operand pairs, each given as `Ax << 8 | Bx`. */
export function compileSweep(memory: ControlMemory): Sweeper {
  shared ??= new WebAssembly.Memory({
    initial: Math.ceil((layout.RECORDS_AT + layout.MAX_CASES * layout.RECORD_BYTES) / PAGE_BYTES),
  });
  const { buffer } = shared;
  const instance = new WebAssembly.Instance(new WebAssembly.Module(compile(memory)), { host: { memory: shared } });
  const runCases = instance.exports.main as (index: number, end: number, limit: number) => number;

  return (operands, maxCycles) => {
    new Uint16Array(buffer, layout.OPERANDS_AT).set(operands);
    const sweep: Sweep = {
      checked: 0,
      records: new Uint8Array(buffer, layout.RECORDS_AT),
      recordWords: new Int32Array(buffer, layout.RECORDS_AT),
      branches: new Uint8Array(buffer, layout.BRANCHES_AT, layout.OPERANDS_AT - layout.BRANCHES_AT).fill(0),
      operands,
    };
    for (let stuckClocks = 0; sweep.checked < operands.length && stuckClocks < STUCK_CLOCKS_BUDGET; ) {
      const end = Math.min(sweep.checked + CASES_PER_CALL, operands.length);
      sweep.checked = runCases(sweep.checked, end, maxCycles);
      if (sweep.checked === end) continue;
      stepToLimit(memory, sweep, sweep.checked++, maxCycles);
      stuckClocks += maxCycles;
    }
    return sweep;
  };
}
