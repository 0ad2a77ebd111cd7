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
  name: string;
  bits: number;
  valueAt(position: number): number;
}

/** A run as a table and as waveforms. The frame asks only for the positions that it shows. */
export interface Trace {
  /** The number of positions. */
  length: number;
  header: string[];
  rowAt(position: number): TraceCell[];
  /** The clock that led to a position, from 1. The reset is clock 0, and an edit by hand is no clock. */
  clockAt(position: number): number | undefined;
  waves(): Wave[];
}

export function traceCsv(trace: Trace, language: Language): string {
  const cellText = ({ text, isBinary }: TraceCell): string => (isBinary ? `0b${text}` : text);
  const rows = range(trace.length).map((position) => trace.rowAt(position).map(cellText));
  return formatCsv([trace.header, ...rows], language);
}
