import { formatCsv } from "../../../../text/csv.ts";
import type { Language } from "../../../../text/language.ts";
import type { Moment } from "../../../../ui/debugger/history.ts";
import { messages } from "../../../../ui/messages/index.ts";
import { isFlag } from "../../model/conditions.ts";
import { STATE_NAMES, showRegister } from "../../model/registers.ts";
import { traceHeader, traceRow } from "../../model/trace-table.ts";

/** How many columns come before those of the datapath: clock, address, line and micro-operations. */
export const LEADING_COLUMNS = 4;

export interface TraceView {
  lines: readonly (number | null)[];
  language: Language;
  /** False for the control unit alone, which has only its condition to show. */
  hasDatapath: boolean;
}

function withoutDatapath(cells: string[], condition: string): string[] {
  return [...cells.slice(0, LEADING_COLUMNS), condition, ...cells.slice(-1)];
}

export function headerCells({ language, hasDatapath }: TraceView): string[] {
  return hasDatapath ? traceHeader(language) : withoutDatapath(traceHeader(language), "X");
}

export function momentCells(moment: Moment, { lines, language, hasDatapath }: TraceView): string[] {
  const { step, edited, held, registers, cycles, address } = moment;
  const m = messages[language].clock;
  const cause = edited ? m.edited(edited, showRegister(edited, registers[edited])) : m.reset;
  const values = STATE_NAMES.map((name) => showRegister(name, registers[name]));
  const cells = step
    ? traceRow(step, lines[step.address] ?? null)
    : [String(cycles), "", "", cause, "", "", "", ...values, String(address)];
  const isTested = step && isFlag(step.word.condition);
  return hasDatapath ? cells : withoutDatapath(cells, isTested ? `${step.word.condition} = ${Number(held)}` : "");
}

export function traceCsv(moments: readonly Moment[], view: TraceView): string {
  // Without the prefix, a spreadsheet takes a byte for a decimal number and drops its leading zeros.
  const rows = moments.map((moment) => momentCells(moment, view).map((cell) => cell.replace(/^[01]{8}$/, "0b$&")));
  return formatCsv([headerCells(view), ...rows], view.language);
}
