import { formatCsv } from "../../text/csv.ts";
import type { Language } from "../../text/language.ts";
import { range } from "../../text/numbers.ts";

export interface TraceCell {
  text: string;
  /** It holds another value than at the position before. */
  isChanged?: boolean;
  /** Bits, which a spreadsheet would take for a decimal number. */
  isBinary?: boolean;
}

export interface Wave {
  /** It goes into a VCD file as it is, so it has no spaces. */
  name: string;
  /** One bit is drawn as a level, and more as numbers. */
  bits: number;
  /** Unsigned. */
  valueAt(position: number): number;
}

/** A run as a table and as waveforms. The frame asks only for the positions that it shows. */
export interface Trace {
  /** The number of positions. */
  length: number;
  /** The names of the table's columns. */
  header: string[];
  /** Indexes into `header`, the most needed first, since a small panel shows only a few. CSV keeps the header's order. */
  screenOrder?: number[];
  /** A cell for each column. */
  rowAt(position: number): TraceCell[];
  /** The clock that led to a position, from 1. The reset is clock 0, and an edit by hand is no clock. */
  clockAt(position: number): number | undefined;
  /** From top to bottom. Asked once for each trace. */
  waves(): Wave[];
}

export function traceCsv(trace: Trace, language: Language): string {
  const cellText = ({ text, isBinary }: TraceCell): string => (isBinary ? `0b${text}` : text);
  const rows = range(trace.length).map((position) => trace.rowAt(position).map(cellText));
  return formatCsv([trace.header, ...rows], language);
}
