import type { Sweep } from "./records.ts";

/** A way to run one control memory on many cases. Every engine fills a sweep with the same bytes. */
export interface Engine {
  /** A sweep of these operand pairs, with no case checked and no branch marked. */
  start(operands: Uint16Array): Sweep;
  /** Runs and records cases `first`…`end − 1`, at least one. Returns how many of them hit the limit of clocks. */
  run(sweep: Sweep, first: number, end: number, maxCycles: number): number;
}
