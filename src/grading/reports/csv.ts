import { printable } from "../../text/characters.ts";
import { formatCsv } from "../../text/csv.ts";
import type { ClassReport } from "../class/results.ts";
import { messages } from "../messages/index.ts";
import { type Column, cellText, isNumberColumn, NUMBER_COLUMNS } from "./wording.ts";

/** The same for every class, so that a teacher's formulas keep their columns. */
const COLUMNS: Column[] = ["student", "file", "task", "verdict", ...NUMBER_COLUMNS, "twins", "remark"];

export function csvReport({ results, unlisted, caveats, language }: ClassReport): string {
  const m = messages[language].report;
  const thousands = language === "ru" ? /\s/g : /,/g;
  const rows = results.map((result) =>
    COLUMNS.map((column) => {
      const text = cellText(result, column, language);
      return isNumberColumn(column) ? text.replace(thousands, "") : text;
    }),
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
