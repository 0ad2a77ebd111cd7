import type { Language } from "../../../../text/language.ts";
import { range } from "../../../../text/numbers.ts";
import type { Trace } from "../../../../ui/debugger/trace.ts";
import { isFlag } from "../../model/conditions.ts";
import { STATE_NAMES, showRegister } from "../../model/registers.ts";
import { traceHeader, traceRow } from "../../model/trace-table.ts";
import { messages } from "../messages/index.ts";
import type { Moment } from "./history.ts";
import { wavesOf } from "./waves.ts";

/** How many columns come before those of the datapath: clock, address, line and micro-operations. */
const LEADING_COLUMNS = 4;
const BYTE_IN_BINARY = /^[01]{8}$/;

type Lines = readonly (number | null)[];

/** The control unit alone has only its condition to show. */
function withoutDatapath(cells: string[], condition: string): string[] {
  return [...cells.slice(0, LEADING_COLUMNS), condition, ...cells.slice(-1)];
}

/** The clock, its line and its micro-operations; then the registers; then the wires and the addresses. */
function registersFirst(header: string[]): number[] {
  const first = [0, 2, 3, ...STATE_NAMES.map((name) => header.indexOf(name))];
  return [...first, ...range(header.length).filter((column) => !first.includes(column))];
}

function conditionText({ step, held }: Moment): string {
  return step && isFlag(step.word.condition) ? `${step.word.condition} = ${Number(held)}` : "";
}

function allTexts({ step, edited, registers, cycles, address }: Moment, lines: Lines, language: Language): string[] {
  if (step) return traceRow(step, lines[step.address] ?? null);
  const m = messages[language].clock;
  const cause = edited ? m.edited(edited, showRegister(edited, registers[edited])) : m.reset;
  const values = STATE_NAMES.map((name) => showRegister(name, registers[name]));
  return [String(cycles), "", "", cause, "", "", "", ...values, String(address)];
}

/** `lines` is the source line of each address. */
export function traceOf(moments: readonly Moment[], lines: Lines, hasDatapath: boolean, language: Language): Trace {
  const header = hasDatapath ? traceHeader(language) : withoutDatapath(traceHeader(language), "X");
  return {
    length: moments.length,
    header,
    screenOrder: hasDatapath ? registersFirst(header) : undefined,
    rowAt(position) {
      const moment = moments[position];
      const before = moments[Math.max(0, position - 1)];
      const changed: string[] = STATE_NAMES.filter((name) => moment.registers[name] !== before.registers[name]);
      const all = allTexts(moment, lines, language);
      const texts = hasDatapath ? all : withoutDatapath(all, conditionText(moment));
      return texts.map((text, column) => ({
        text,
        isChanged: changed.includes(header[column]),
        isBinary: BYTE_IN_BINARY.test(text),
      }));
    },
    clockAt: (position) => (moments[position].edited ? undefined : moments[position].cycles),
    waves: () => wavesOf(moments, hasDatapath),
  };
}
