import { printable } from "../../text/characters.ts";
import { formatCsv } from "../../text/csv.ts";
import type { Language } from "../../text/language.ts";
import { messages } from "../class/messages/index.ts";
import type { ClassReport, Result } from "../class/results.ts";
import { messages as verdictMessages } from "../messages/index.ts";
import { type Marks, outcomeOf } from "../moodle/marks.ts";
import { type Column, cellText, isNumberColumn, NUMBER_COLUMNS } from "./class-wording.ts";

/** The same for every class, so that a teacher's formulas keep their columns. New ones go at the end. */
const COLUMNS: Column[] = [
  "student",
  "file",
  "task",
  "verdict",
  ...NUMBER_COLUMNS,
  "twins",
  "remark",
  "match",
  "similar",
];
/** They follow the roster's own. */
const STUDENT_COLUMNS: Column[] = ["verdict", "failed", "cases", "task", "file", "match", "similar", "remark"];

/** A spreadsheet takes a number with its thousands set apart for text. */
function csvCell(result: Result, column: Column, language: Language): string {
  const text = cellText(result, column, language);
  return isNumberColumn(column) ? text.replace(language === "ru" ? /\s/g : /,/g, "") : text;
}

export function csvReport({ results, unlisted, caveats, language }: ClassReport): string {
  const m = messages[language].report;
  const { verdicts } = verdictMessages[language].report;
  // Formulas count the three words for a verdict, so "not handed in" is no fourth. They may look up a file's cell too.
  const kept = (result: Result): Partial<Record<Column, string>> => ({
    verdict: verdicts[result.verdict],
    file: printable(result.file),
  });
  const rows = results.map((result) =>
    COLUMNS.map((column) => kept(result)[column] ?? csvCell(result, column, language)),
  );
  const noteRow = (file: string, note: string): string[] =>
    COLUMNS.map((column) => printable(column === "file" ? file : column === "remark" ? note : ""));
  const notes = [
    ...unlisted.map((file) => noteRow(file, m.unlisted(file))),
    ...caveats.map((note) => noteRow("", note)),
  ];
  const header = COLUMNS.map((column) => (column === "failed" ? m.failedInCsv : m.columns[column]));
  return formatCsv([header, ...rows, ...notes], language);
}

/** The roster with the results beside it, and no other rows. It has a column of marks if the mark for a pass is set. */
export function studentsCsv({ results, headings = [], language }: ClassReport, marks: Marks = {}): string {
  const m = messages[language].report;
  const ownHeadings = headings.length === 1 && headings[0] === "" ? [m.columns.student] : headings;
  const markOf = (result: Result): string => {
    const outcome = outcomeOf(result);
    return outcome ? (marks[outcome] ?? "0") : "";
  };
  const hasMarks = marks.pass !== undefined;
  const header = [...ownHeadings, ...(hasMarks ? [m.mark] : []), ...STUDENT_COLUMNS.map((column) => m.columns[column])];
  const rows = results.map((result) => [
    ...headings.map((_, index) => result.entry?.cells[index] ?? ""),
    ...(hasMarks ? [markOf(result)] : []),
    ...STUDENT_COLUMNS.map((column) => csvCell(result, column, language)),
  ]);
  return formatCsv(
    [header, ...rows].map((cells) => cells.map(printable)),
    language,
  );
}
