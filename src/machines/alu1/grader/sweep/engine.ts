import type { Sweep } from "./records.ts";

/** A way to run one control memory on many cases. Every engine fills a sweep with the same bytes. */
export interface Engine {
  /** A sweep of these operand pairs, with no case checked and no branch marked. */
  start(operands: Uint16Array): Sweep;
  /**
   * Runs and records cases `first`…`end − 1`, but stops after one that hits the limit of clocks.
   * Returns that case's index, or `end` if there was none.
   */
  runUntilStuck(sweep: Sweep, first: number, end: number, maxCycles: number): number;
}
