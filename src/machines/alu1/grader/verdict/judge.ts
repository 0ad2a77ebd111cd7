import { decode, type NumberCode } from "../../../../text/number-codes.ts";
import type { StateName } from "../../model/registers.ts";
import { offsetOf, RECORD_BYTES, STATUS_OFFSET } from "../sweep/layout.ts";
import { cyclesAt, type Sweep } from "../sweep/sweep.ts";
import { ANY, type Cases, NON_ZERO, type Part } from "../tasks/cases.ts";

/** How a case can end. The two ways of not halting have the numbers of their run statuses. */
export const OUTCOMES = ["right", "ran-off-end", "never-halts", "wrong", "too-slow"] as const;
export type Outcome = (typeof OUTCOMES)[number];
export const RIGHT = OUTCOMES.indexOf("right");
export const WRONG = OUTCOMES.indexOf("wrong");
const TOO_SLOW = OUTCOMES.indexOf("too-slow");

export interface Judged {
  cases: Cases;
  sweep: Sweep;
  /** For each checked case, an index into OUTCOMES. */
  outcomes: Uint8Array;
  /** How many cases ended in each way. */
  counts: Record<Outcome, number>;
  maxCycles: number;
  totalCycles: number;
}

const decodeTables = new Map<string, Int32Array>();

/** Integers have one zero, so both zeros of a code compare equal through this table. */
function decodeTable(code: NumberCode, bits: number): Int32Array {
  const key = code + bits;
  const table = decodeTables.get(key) ?? new Int32Array(1 << bits).map((_, raw) => decode(raw, code, bits));
  decodeTables.set(key, table);
  return table;
}

/** Reads one or two registers of each case as a number. */
export function valueReader(
  { records }: Sweep,
  registers: readonly StateName[],
  code: NumberCode,
): (index: number) => number {
  const table = decodeTable(code, 8 * registers.length);
  const [high, low] = [offsetOf(registers[0]), offsetOf(registers[registers.length - 1])];
  const shift = 8 * (registers.length - 1);
  return (index) => table[(records[index * RECORD_BYTES + high] << shift) | records[index * RECORD_BYTES + low]];
}

export function accepts({ values, alternatives }: Part, index: number, actual: number): boolean {
  const wanted = values[index];
  return actual === wanted || wanted === ANY || actual === alternatives[index] || (wanted === NON_ZERO && actual !== 0);
}

export function clockBound(cases: Cases, index: number, maxCycles = Number.POSITIVE_INFINITY): number {
  return Math.min(maxCycles, cases.rows?.[index].cycles ?? maxCycles);
}

export function judge(cases: Cases, sweep: Sweep, clockLimit: number | undefined): Judged {
  const { checked, records } = sweep;
  const outcomes = new Uint8Array(checked);
  for (const part of cases.parts) {
    const actual = valueReader(sweep, part.registers, part.code);
    for (let index = 0; index < checked; index++) if (!accepts(part, index, actual(index))) outcomes[index] = WRONG;
  }
  const isBounded = clockLimit !== undefined || cases.rows !== undefined;
  const tally = new Int32Array(OUTCOMES.length);
  let maxCycles = 0;
  let totalCycles = 0;
  for (let index = 0; index < checked; index++) {
    const cycles = cyclesAt(sweep, index);
    let outcome = records[index * RECORD_BYTES + STATUS_OFFSET] || outcomes[index];
    if (isBounded && outcome === RIGHT && cycles > clockBound(cases, index, clockLimit)) outcome = TOO_SLOW;
    outcomes[index] = outcome;
    tally[outcome]++;
    totalCycles += cycles;
    if (cycles > maxCycles) maxCycles = cycles;
  }
  const counts = Object.fromEntries(OUTCOMES.map((name, index) => [name, tally[index]])) as Judged["counts"];
  return { cases, sweep, outcomes, counts, maxCycles, totalCycles };
}
