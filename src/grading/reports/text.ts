import { excerpt } from "../../text/characters.ts";
import { alignColumns } from "../../text/columns.ts";
import { messages } from "../class/messages/index.ts";
import type { ClassReport } from "../class/results.ts";
import {
  cellText,
  classNotes,
  columnsOf,
  NUMBER_COLUMNS,
  resultTitle,
  rowExplanation,
  tallyLine,
} from "./class-wording.ts";

/** With more submissions than this, explanations would bury the table. */
const MOST_EXPLAINED = 5;
const WIDEST_CELL = 160;
/** It is last, so it pushes nothing aside, and may have to name files and rows. */
const WIDEST_REMARK = 600;

function table(report: ClassReport): string[] {
  const { results, language } = report;
  const columns = columnsOf(report);
  const header = columns.map((column) => messages[language].report.columns[column]);
  const rows = results.map((result) =>
    columns.map((column) =>
      excerpt(cellText(result, column, language), column === "remark" ? WIDEST_REMARK : WIDEST_CELL),
    ),
  );
  return alignColumns(
    [header, ...rows],
    NUMBER_COLUMNS.map((column) => columns.indexOf(column)),
  );
}

/** For a terminal. */
export function textReport(report: ClassReport, explainAll = false): string {
  const { results, language } = report;
  const m = messages[language].report;
  const isClass = results.length > 1;
  const explains = explainAll || results.length <= MOST_EXPLAINED;
  const unpassed = results.filter((result) => result.verdict !== "pass");
  const explained = (isClass ? (explains ? unpassed : []) : results).flatMap((result) => [
    `${resultTitle(result)}: ${cellText(result, "task", language)}: ${cellText(result, "verdict", language)}`,
    ...rowExplanation(result, language).map((line) => line && `  ${line}`),
    "",
  ]);
  const summary = isClass ? [...table(report), "", tallyLine(report)] : [];
  const hint = !explains && unpassed.length > 0 ? [m.askForDetails] : [];
  // What has just been said of the only program is not said again of the class.
  const notes = classNotes(report).filter((note) => isClass || !explained.includes(`  ${note}`));
  return `${[...explained, ...summary, ...notes, ...hint].join("\n").trimEnd()}\n`;
}
