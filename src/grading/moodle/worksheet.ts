import Papa from "papaparse";
import { excerpt } from "../../text/characters.ts";
import { decodeVerbatim } from "../../text/decode.ts";
import { within } from "../../text/input-error.ts";
import { inputError } from "../class/messages/index.ts";
import { type Columns, quotedHeadings } from "../roster/columns.ts";
import { cellIn, type RosterTable } from "../roster/roster-table.ts";
import { studentIn } from "../roster/student-name.ts";

export interface WorksheetRow {
  /** From 1, as a spreadsheet numbers it. */
  line: number;
  participant: string;
  student: string;
  /** As they were written. */
  cells: string[];
}

/** Moodle's offline grading worksheet. */
export interface Worksheet {
  name: string;
  /** As they were written. */
  headings: string[];
  columns: Columns & { identifier: number; grade: number };
  rows: WorksheetRow[];
  hasByteOrderMark: boolean;
}

/** The number that ends "Participant 123". Moodle's folders bear it too. */
export function participantIn(identifier: string): string | undefined {
  return /(?<!\d)\d{1,15}$/.exec(identifier.trim())?.[0];
}

function hasColumns({ columns }: RosterTable): boolean {
  return columns.identifier !== undefined && columns.grade !== undefined;
}

/** An ordinary roster may have such headings too, but its identifiers are not a word and a number. */
export function isWorksheet(table: RosterTable): boolean {
  if (!hasColumns(table)) return false;
  if (table.options.columns?.identifier !== undefined) return true;
  const identifiers = table.rows.map((row) => cellIn(table, row, "identifier")).filter(Boolean);
  return identifiers.length > 0 && identifiers.every((identifier) => /^\p{L}{4,40} ?\d+$/u.test(identifier));
}

/** The header and the rows with nothing tidied, since Moodle takes any change in a comment for an edit. */
function writtenRows({ file, delimiter, options, headings, rows }: RosterTable): string[][] {
  if (delimiter === undefined) return [headings, ...rows.map(({ cells }) => cells)];
  return Papa.parse<string[]>(decodeVerbatim(file.bytes, options), { delimiter }).data;
}

function read(table: RosterTable): Worksheet {
  const { file, columns, headerLine } = table;
  const { identifier, grade } = columns;
  if (identifier === undefined || grade === undefined) {
    const found = quotedHeadings(table.headings);
    throw inputError("bad-worksheet", (m) => m.worksheet.noColumns(found), { line: headerLine });
  }
  const bare = (cell = ""): string => cell.replace(/[\s"]/g, "");
  const written = new Map(writtenRows(table).map((cells) => [bare(cells[identifier]), cells]));
  const lines = new Map<string, number>();
  const rows = table.rows.map((row): WorksheetRow => {
    const cell = cellIn(table, row, "identifier");
    const place = { line: row.line, column: identifier + 1 };
    const participant = participantIn(cell);
    if (!participant) throw inputError("bad-worksheet", (m) => m.worksheet.badIdentifier(excerpt(cell)), place);
    const earlier = lines.get(participant);
    if (earlier)
      throw inputError("bad-worksheet", (m) => m.worksheet.repeatedIdentifier(excerpt(cell), earlier), place);
    lines.set(participant, row.line);
    const { student } = studentIn(table, row);
    return { line: row.line, participant, student, cells: written.get(bare(cell)) ?? row.cells };
  });
  return {
    name: file.name,
    headings: written.get(bare(table.headings[identifier])) ?? table.headings,
    columns: { ...columns, identifier, grade },
    rows,
    hasByteOrderMark: file.bytes[0] === 0xef,
  };
}

/** The table as a worksheet, if it is one. With `mustBe`, one that is not is an error. */
export function worksheetOf(table: RosterTable, mustBe: boolean): Worksheet | undefined {
  return mustBe || isWorksheet(table) ? within({ file: table.file.name }, () => read(table)) : undefined;
}
