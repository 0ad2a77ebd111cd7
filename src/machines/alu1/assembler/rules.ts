import type { FieldTable } from "../model/field-table.ts";

/** Which rules bind the micro-operations of one clock. */
export interface Rules {
  /** Without a table nothing is encoded, so any micro-operations may share a clock. */
  fields?: FieldTable;
  /** The micro-operations are bare signals, with no datapath behind them. */
  abstract: boolean;
}

/** What a line must suit. */
export interface Surroundings extends Rules {
  /** Takes a folded name. */
  isLabel(key: string): boolean;
}
