import { resetRegisters, STATE_NAMES } from "../../model/registers.ts";
import type { RunResult } from "../../model/run.ts";
import * as layout from "./layout.ts";

/** The outcome of each case. It may lie in memory that the next sweep reuses. */
export interface Sweep {
  /** How many cases ran, from the first; fewer than all if the sweep was cut short. */
  checked: number;
  records: Uint8Array;
  /** The same records as 32-bit words, for the clocks. */
  recordWords: Int32Array;
  branches: Uint8Array;
  operands: Uint16Array;
}

function cyclesWord(index: number): number {
  return (index * layout.RECORD_BYTES + layout.CYCLES_OFFSET) >> 2;
}

export function cyclesAt({ recordWords }: Sweep, index: number): number {
  return recordWords[cyclesWord(index)];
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

export function writeResult({ records, recordWords }: Sweep, index: number, result: RunResult): void {
  const at = index * layout.RECORD_BYTES;
  STATE_NAMES.forEach((name, offset) => {
    records[at + offset] = result.registers[name];
  });
  records[at + layout.STATUS_OFFSET] = layout.STATUSES.indexOf(result.status);
  records[at + layout.ADDRESS_OFFSET] = result.address;
  recordWords[cyclesWord(index)] = result.cycles;
}
