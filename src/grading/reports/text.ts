import { excerpt } from "../../text/characters.ts";
import { alignColumns } from "../../text/columns.ts";
import type { ClassReport } from "../class/results.ts";
import { messages } from "../messages/index.ts";
import { cellText, classNotes, columnsOf, explanation, NUMBER_COLUMNS, resultTitle, tallyLine } from "./wording.ts";

/** With more submissions than this, explanations would bury the table. */
const MOST_EXPLAINED = 5;
const WIDEST_CELL = 160;

function table(report: ClassReport): string[] {
  const { results, language } = report;
  const columns = columnsOf(report);
  const header = columns.map((column) => messages[language].report.columns[column]);
  const rows = results.map((result) =>
    columns.map((column) => excerpt(cellText(result, column, language), WIDEST_CELL)),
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
    `${resultTitle(result)}: ${cellText(result, "task", language)}: ${m.verdicts[result.verdict]}`,
    ...explanation(result, language).map((line) => line && `  ${line}`),
    "",
  ]);
  const summary = isClass ? [...table(report), "", tallyLine(report)] : [];
  const hint = !explains && unpassed.length > 0 ? [m.askForDetails] : [];
  return `${[...explained, ...summary, ...classNotes(report), ...hint].join("\n").trimEnd()}\n`;
}
