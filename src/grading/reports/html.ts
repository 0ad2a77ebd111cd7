import { escapeMarkup } from "../../text/characters.ts";
import { element, htmlDocument, preformatted } from "../../text/html-document.ts";
import { messages } from "../class/messages/index.ts";
import type { ClassReport, Result } from "../class/results.ts";
import type { Column } from "./class-wording.ts";
import {
  cellText,
  classNotes,
  columnsOf,
  isNumberColumn,
  resultTitle,
  rowExplanation,
  tallyLine,
} from "./class-wording.ts";
import { withCodeMarkup } from "./code-spans.ts";
import { likenessSections } from "./html-likeness.ts";

/** A path has no spaces to break at, and must neither widen the table nor be squeezed to nothing. */
const STYLE =
  "<style>body { max-width: 100em } th { font-size: 0.8em } @media screen { td.wide { min-width: 16em } } " +
  ".file { min-width: 11em } .file, code { overflow-wrap: anywhere } small { color: #566173 }</style>";

function isExplained({ verdict, diagnostics, otherFiles }: Result): boolean {
  return verdict !== "pass" || diagnostics.length > 0 || otherFiles.length > 0;
}

export function htmlReport(report: ClassReport): string {
  const { results, language } = report;
  const m = messages[language].report;
  // How a file was found goes under its name, to leave room for the remark.
  const columns = columnsOf(report).filter((column) => column !== "match");
  const fileCell = (result: Result, text: string, index: number): string => {
    const name = isExplained(result) ? `<a href="#result-${index}">${text}</a>` : text;
    return `<td class="file">${name}${result.match ? `<br>${element("small", m.matchedBy(result.match.message))}` : ""}</td>`;
  };
  const cell = (result: Result, column: Column, index: number): string => {
    const plain = cellText(result, column, language);
    const text = escapeMarkup(plain);
    if (column === "verdict") return `<td class="${result.verdict}"><b>${text}</b></td>`;
    if (column === "remark" && text) return `<td class="wide">${withCodeMarkup(plain)}</td>`;
    if (column === "file") return fileCell(result, text, index);
    if (column === "similar" && text) return `<td><a href="#alike-${result.similarGroup}">${text}</a></td>`;
    return isNumberColumn(column) ? `<td class="number">${text}</td>` : `<td>${text}</td>`;
  };
  const explained = (result: Result, index: number): string[] => {
    if (!isExplained(result)) return [];
    const heading = `<h2 id="result-${index}">${escapeMarkup(resultTitle(result))}</h2>`;
    return [heading + preformatted(rowExplanation(result, language))];
  };
  const body = [
    STYLE,
    ...[tallyLine(report), ...classNotes(report)].map((line) => `<p>${withCodeMarkup(line)}</p>`),
    `<table><thead><tr>${columns.map((column) => element("th", m.columns[column])).join("")}</tr></thead>`,
    ...results.map((result, index) => `<tr>${columns.map((column) => cell(result, column, index)).join("")}</tr>`),
    "</table>",
    ...results.flatMap(explained),
    ...likenessSections(report),
  ];
  return htmlDocument(m.title(report.machine.title), body, language);
}
