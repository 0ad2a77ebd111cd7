import { excerpt, fold, tidy } from "../../../../text/characters.ts";
import { decodeText, type Encoding } from "../../../../text/decode.ts";
import { InputError, problemOf, within } from "../../../../text/input-error.ts";
import { localize } from "../../../../text/language.ts";
import type { NamedBytes } from "../../../../text/named-bytes.ts";
import type { NumberCode } from "../../../../text/number-codes.ts";
import { type Base, baseShownBy, readLiteral } from "../../../../text/numbers.ts";
import { noRows, readTable, type Table } from "../../../../text/table.ts";
import {
  largestValue,
  REGISTER_BITS,
  type RegisterName,
  registerNamed,
  STATE_NAMES,
  type StateName,
} from "../../model/registers.ts";
import { MOST_CYCLES } from "../../model/run.ts";
import { inputError, messages } from "../messages/index.ts";
import { byteOf, literalOf } from "../operands.ts";

type Column = RegisterName | "cycles";

/** An absent register may hold anything. */
export interface DumpRow extends Partial<Record<Column, number>> {
  Ax: number;
  Bx: number;
  line: number;
  label: string;
}

export interface Dumps {
  code?: NumberCode;
  registers: StateName[];
  /** The names of label columns, which a report must own to have ignored. */
  unchecked: string[];
  /** The columns that read otherwise in the other base, and took theirs from their neighbours. */
  assumed?: { base: Base; columns: string[] };
  rows: DumpRow[];
}

export interface DumpOptions {
  code?: NumberCode;
  /** For the columns whose digits do not show their base. */
  base?: Base;
  encoding?: Encoding;
}

const CYCLES = ["cycles", "clocks", "такты", "тактов"].map(fold);
/** A lone а is left out: its byte in CP866 is the hard space of Windows-1251, with which people pad empty cells. */
const CYRILLIC_COLUMNS = /(?:^|[,;\t"]) {0,8}(?:[аaвb][хx]|[вс]|сч|р[08]) {0,8}(?=[,;\t"\r]|$)/gim;

function isAny(cell: string | undefined): cell is undefined {
  return /^[-\u2010-\u2015\u2212]?$/.test(cell ?? "");
}

function isByte(column: Column): boolean {
  return column !== "cycles" && REGISTER_BITS[column] === 8;
}

/** The base that a column's own cells prove, if any. */
function shownBase(table: Table<Column>, index: number): Base | undefined {
  let shown: Base | undefined;
  for (const { cells } of table.rows) {
    const literal = readLiteral(cells[index] ?? "");
    if (literal?.kind === "decimal") return 10;
    if (literal?.kind === "digits") shown = baseShownBy(literal.digits) ?? shown;
    if (shown === 10) break;
  }
  return shown;
}

function columnBases(table: Table<Column>, given: Base | undefined): Map<Column, Base | undefined> {
  const byteColumns = [...table.columns].filter(([column]) => isByte(column));
  const shown = byteColumns.map(([, index]) => shownBase(table, index));
  const agreed = [...new Set(shown.filter((base) => base !== undefined))];
  const fallback = given ?? (agreed.length === 1 ? agreed[0] : undefined);
  return new Map(byteColumns.map(([column], index) => [column, shown[index] ?? fallback]));
}

function assumedBase(table: Table<Column>, bases: Map<Column, Base | undefined>): Dumps["assumed"] {
  const isAmbiguous = (cell = ""): boolean => {
    const literal = readLiteral(cell);
    return literal?.kind === "digits" && Number(literal.digits) > 1;
  };
  const isAssumed = (index: number): boolean =>
    !shownBase(table, index) && table.rows.some(({ cells }) => isAmbiguous(cells[index]));
  const columns = [...table.columns].filter(([name, index]) => isByte(name) && isAssumed(index)).map(([name]) => name);
  const base = bases.get(columns[0]);
  return base && { base, columns };
}

function readByte(cell: string, base: Base | undefined, code: NumberCode | undefined): number {
  const literal = literalOf(cell);
  if (literal.kind !== "digits") return byteOf(literal, cell, 10, code);
  const { digits } = literal;
  if (/^[01]{8}$/.test(digits)) return byteOf(literal, cell, 2, code);
  if (!base && Number(digits) > 1) {
    throw inputError("ambiguous-base", (m) => m.ambiguousBase(digits, Number.parseInt(digits, 2), Number(digits)));
  }
  return byteOf(literal, cell, base ?? 10, code);
}

/** A flip-flop, the counter or the clocks. The counter stops at 8, so its `101` can only be binary. */
function readSmall(cell: string, column: Column): number {
  const literal = literalOf(column === "cycles" ? tidy(cell).replace(/(?<=\d) (?=\d{3})/g, "") : cell);
  const most = column === "cycles" ? MOST_CYCLES : largestValue(column);
  let value = Number.NaN;
  if (literal.kind === "bits") value = literal.value;
  else if (literal.kind === "decimal" && !literal.negative) value = literal.magnitude;
  else if (literal.kind === "digits")
    value = Number.parseInt(literal.digits, column === "CT" && /^[01]+$/.test(literal.digits) ? 2 : 10);
  if (value <= most) return value;
  throw inputError("out-of-range", (m) => m.notInRange(excerpt(cell), most));
}

function inCell(error: unknown, name: Column, line: number, index: number): InputError {
  const { code, text } = problemOf(error);
  const said = localize(messages, (m, language) => m.inCell(line, name, text[language]));
  return new InputError(code, said, { line, column: index + 1 });
}

export function parseDumps(text: string, { code, base }: DumpOptions = {}): Dumps {
  const table = readTable<Column>(text, {
    columnNamed: (name) => (CYCLES.includes(name) ? "cycles" : registerNamed(name)),
    isHeader: (columns) => columns.has("Ax") && columns.has("Bx"),
    required: "Ax, Bx",
  });
  const header = { line: table.headerLine };
  if (table.columns.size === 2) throw inputError("no-expected", (m) => m.noExpectedColumn, header);
  const bases = columnBases(table, base);
  const columns = [...table.columns];
  const rows: DumpRow[] = [];
  for (const { line, cells } of table.rows) {
    // A row with nothing but its number, or a note under the table.
    if (columns.every(([, index]) => isAny(cells[index]))) continue;
    const label = excerpt(table.others.flatMap(({ index }) => cells[index] || []).join(", "));
    const row: DumpRow = { Ax: 0, Bx: 0, line, label };
    for (const [column, index] of columns) {
      const cell = cells[index];
      try {
        if (!isAny(cell))
          row[column] = isByte(column) ? readByte(cell, bases.get(column), code) : readSmall(cell, column);
        else if (column === "Ax" || column === "Bx") throw inputError("missing-operand", (m) => m.missingOperand);
      } catch (error) {
        throw inCell(error, column, line, index);
      }
    }
    rows.push(row);
  }
  if (rows.length === 0) throw noRows(table);
  const isUsed = (column: Column): boolean => rows.some((row) => row[column] !== undefined);
  const registers = STATE_NAMES.filter(isUsed);
  if (registers.length === 0 && !isUsed("cycles")) throw inputError("no-expected", (m) => m.noExpectedColumn, header);
  const assumed = base === undefined ? assumedBase(table, bases) : undefined;
  return { code, registers, unchecked: table.others.map(({ name }) => name), assumed, rows };
}

export function readDumps({ name, bytes }: NamedBytes, options: DumpOptions = {}): Dumps {
  const decoding = { encoding: options.encoding, expected: CYRILLIC_COLUMNS };
  return within({ file: name }, () => parseDumps(decodeText(bytes, decoding), options));
}
