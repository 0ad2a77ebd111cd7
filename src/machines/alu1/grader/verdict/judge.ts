import { decode, type NumberCode } from "../../../../text/number-codes.ts";
import type { StateName } from "../../model/registers.ts";
import type { Sweep } from "../sweep/sweep.ts";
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

/** Where one or two registers of each case lie, and the number for each pattern of their bits. */
interface Digits {
  high: Uint8Array;
  /** For one register, the same as `high`, which is then not shifted. */
  low: Uint8Array;
  shift: number;
  table: Int32Array;
}

function digitsOf({ columns }: Sweep, registers: readonly StateName[], code: NumberCode): Digits {
  return {
    high: columns[registers[0]],
    low: columns[registers[registers.length - 1]],
    shift: 8 * (registers.length - 1),
    table: decodeTable(code, 8 * registers.length),
  };
}

/** Reads one or two registers of each case as a number. */
export function valueReader(
  sweep: Sweep,
  registers: readonly StateName[],
  code: NumberCode,
): (index: number) => number {
  const { high, low, shift, table } = digitsOf(sweep, registers, code);
  return (index) => table[(high[index] << shift) | low[index]];
}

export function accepts({ values, alternatives }: Part, index: number, actual: number): boolean {
  const wanted = values[index];
  return actual === wanted || wanted === ANY || actual === alternatives[index] || (wanted === NON_ZERO && actual !== 0);
}

export function clockBound(cases: Cases, index: number, maxCycles = Number.POSITIVE_INFINITY): number {
  return Math.min(maxCycles, cases.rows?.[index].cycles ?? maxCycles);
}

// Each loop over the cases is a small function that calls no closure, so that it is optimised early and stays so.

function markWrong(outcomes: Uint8Array, part: Part, { high, low, shift, table }: Digits): void {
  const { values } = part;
  for (let index = 0; index < outcomes.length; index++) {
    const actual = table[(high[index] << shift) | low[index]];
    if (actual !== values[index] && outcomes[index] === RIGHT && !accepts(part, index, actual)) outcomes[index] = WRONG;
  }
}

function markTooSlow(outcomes: Uint8Array, cases: Cases, cycles: Int32Array, clockLimit: number | undefined): void {
  for (let index = 0; index < outcomes.length; index++) {
    if (outcomes[index] === RIGHT && cycles[index] > clockBound(cases, index, clockLimit)) outcomes[index] = TOO_SLOW;
  }
}

function countOutcomes(outcomes: Uint8Array): Int32Array {
  const tally = new Int32Array(OUTCOMES.length);
  let right = outcomes.length;
  for (let index = 0; index < outcomes.length; index++) {
    if (outcomes[index] === RIGHT) continue;
    tally[outcomes[index]]++;
    right--;
  }
  tally[RIGHT] = right;
  return tally;
}

function countClocks(cycles: Int32Array, checked: number): Pick<Judged, "maxCycles" | "totalCycles"> {
  let maxCycles = 0;
  let totalCycles = 0;
  for (let index = 0; index < checked; index++) {
    totalCycles += cycles[index];
    if (cycles[index] > maxCycles) maxCycles = cycles[index];
  }
  return { maxCycles, totalCycles };
}

export function judge(cases: Cases, sweep: Sweep, clockLimit: number | undefined): Judged {
  const { checked, columns, cycles } = sweep;
  const outcomes = columns.status.slice(0, checked);
  for (const part of cases.parts) markWrong(outcomes, part, digitsOf(sweep, part.registers, part.code));
  if (clockLimit !== undefined || cases.rows) markTooSlow(outcomes, cases, cycles, clockLimit);
  const tally = countOutcomes(outcomes);
  const counts = Object.fromEntries(OUTCOMES.map((name, index) => [name, tally[index]])) as Judged["counts"];
  return { cases, sweep, outcomes, counts, ...countClocks(cycles, checked) };
}
