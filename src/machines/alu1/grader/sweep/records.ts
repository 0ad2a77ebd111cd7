import type { RunResult } from "../../model/run.ts";
import { COLUMNS, type Column, STATUSES } from "./layout.ts";

/** The outcome of each case. It may lie in memory that the next sweep reuses. */
export interface Sweep {
  /** How many cases ran, from the first; fewer than all if the sweep was cut short. */
  checked: number;
  /** How each case ended. A status is an index into STATUSES. */
  columns: Record<Column, Uint8Array>;
  cycles: Int32Array;
  branches: Uint8Array;
  operands: Uint16Array;
}

export function columnsOf(bytesFor: (column: Column) => Uint8Array): Sweep["columns"] {
  return Object.fromEntries(COLUMNS.map((column) => [column, bytesFor(column)])) as Sweep["columns"];
}

export function cyclesAt({ cycles }: Sweep, index: number): number {
  return cycles[index];
}

// The registers are spelled out below: a loop over their names takes longer than the endless runs that it records.

export function resultAt({ columns, cycles, operands }: Sweep, index: number): RunResult {
  const registers = {
    Ax: operands[index] >> 8,
    Bx: operands[index] & 255,
    A: columns.A[index],
    B: columns.B[index],
    C: columns.C[index],
    D: columns.D[index],
    P0: columns.P0[index],
    P8: columns.P8[index],
    DL: columns.DL[index],
    DR: columns.DR[index],
    CT: columns.CT[index],
  };
  return { status: STATUSES[columns.status[index]], cycles: cycles[index], registers, address: columns.address[index] };
}

export function writeResult({ columns, cycles }: Sweep, index: number, result: RunResult): void {
  const { registers } = result;
  columns.A[index] = registers.A;
  columns.B[index] = registers.B;
  columns.C[index] = registers.C;
  columns.D[index] = registers.D;
  columns.P0[index] = registers.P0;
  columns.P8[index] = registers.P8;
  columns.DL[index] = registers.DL;
  columns.DR[index] = registers.DR;
  columns.CT[index] = registers.CT;
  columns.status[index] = STATUSES.indexOf(result.status);
  columns.address[index] = result.address;
  cycles[index] = result.cycles;
}
