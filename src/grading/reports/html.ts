import { escapeMarkup } from "../../text/characters.ts";
import { element, htmlDocument, preformatted } from "../../text/html-document.ts";
import type { ClassReport, Result } from "../class/results.ts";
import { messages } from "../messages/index.ts";
import {
  type Column,
  cellText,
  classNotes,
  columnsOf,
  explanation,
  isNumberColumn,
  resultTitle,
  tallyLine,
} from "./wording.ts";

export function htmlReport(report: ClassReport): string {
  const { results, language } = report;
  const m = messages[language].report;
  const columns = columnsOf(report);
  const isExplained = (result: Result): boolean => result.verdict !== "pass" || result.diagnostics.length > 0;
  const cell = (result: Result, column: Column, index: number): string => {
    const text = escapeMarkup(cellText(result, column, language));
    if (column === "verdict") return `<td class="${result.verdict}"><b>${text}</b></td>`;
    if (column === "remark" && text) return `<td class="wide">${text}</td>`;
    if (column === "file" && isExplained(result)) return `<td><a href="#result-${index}">${text}</a></td>`;
    return isNumberColumn(column) ? `<td class="number">${text}</td>` : `<td>${text}</td>`;
  };
  const body = [
    ...[tallyLine(report), ...classNotes(report)].map((line) => element("p", line)),
    `<table><thead><tr>${columns.map((column) => element("th", m.columns[column])).join("")}</tr></thead>`,
    ...results.map((result, index) => `<tr>${columns.map((column) => cell(result, column, index)).join("")}</tr>`),
    "</table>",
    ...results.flatMap((result, index) =>
      isExplained(result)
        ? `<h2 id="result-${index}">${escapeMarkup(resultTitle(result))}</h2>${preformatted(explanation(result, language))}`
        : [],
    ),
  ];
  return htmlDocument(m.title(report.machine.title), body, language);
}
