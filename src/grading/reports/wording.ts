import { printable } from "../../text/characters.ts";
import { alignColumns } from "../../text/columns.ts";
import { grouped, type Language } from "../../text/language.ts";
import { messages as textMessages } from "../../text/messages/index.ts";
import type { ClassReport, Result } from "../class/results.ts";
import { messages } from "../messages/index.ts";
import type { Verdict } from "../verdict.ts";

// The sentences and rows that every kind of report shares.

export function summaryLine(verdict: Verdict, language: Language): string {
  const m = messages[language].report;
  if (verdict.verdict === "error") return m.notGraded;
  const cases =
    verdict.failed === 0 ? m.allRight(verdict.cases) : m.someFail(verdict.failed, verdict.cases, verdict.complete);
  return `${cases} ${m.size(verdict.words, verdict.maxCycles, verdict.meanCycles)}`;
}

/** The one sentence that says most about a result. */
export function mainRemark({ verdict, findings, diagnostics, counterexamples }: Verdict, language: Language): string {
  const m = messages[language].report;
  const [first] = diagnostics;
  if (verdict === "error") return first.to > 0 ? m.atLine(first.line, first.message) : first.message;
  if (verdict === "fail") return findings[0]?.message ?? m.firstFailure(counterexamples[0].heading);
  return first ? m.warnings(diagnostics.length) : "";
}

export const NUMBER_COLUMNS = ["failed", "cases", "words", "maxCycles", "meanCycles"] as const;
export type Column = "student" | "file" | "task" | "verdict" | (typeof NUMBER_COLUMNS)[number] | "twins" | "remark";

export function isNumberColumn(column: Column): boolean {
  return NUMBER_COLUMNS.some((number) => number === column);
}

export function columnsOf({ results, identical }: ClassReport): Column[] {
  const student: Column[] = results.some((result) => result.student) ? ["student"] : [];
  const twins: Column[] = identical.length > 0 ? ["twins"] : [];
  return [...student, "file", "task", "verdict", ...NUMBER_COLUMNS, ...twins, "remark"];
}

export function cellText(result: Result, column: Column, language: Language): string {
  switch (column) {
    case "student":
    case "file":
    case "task":
      return printable(result[column] ?? "");
    case "verdict":
      return messages[language].report.verdicts[result.verdict];
    case "twins":
      return result.twinGroup ? `#${result.twinGroup}` : "";
    case "remark":
      return printable(mainRemark(result, language));
    default: {
      const atLeast = column === "failed" && !result.complete ? "≥" : "";
      return result.verdict === "error" ? "" : atLeast + grouped(result[column], language);
    }
  }
}

export function resultTitle({ student, file }: Result): string {
  return printable(student && student !== file ? `${student} (${file})` : file);
}

/** All that a student is told, as plain lines. */
export function explanation(result: Result, language: Language): string[] {
  const m = messages[language].report;
  const { severity, help } = textMessages[language];
  const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
  const diagnostics = result.diagnostics.flatMap((each) => [
    `${each.to > 0 ? `${each.line}:${each.column}: ` : ""}${severity[each.severity]}: ${each.message}`,
    ...(each.help ? [`  ${help}: ${each.help}`] : []),
  ]);
  const groups = result.breakdown.map(({ name, failed, cases }) => [
    name,
    grouped(failed, language),
    "/",
    grouped(cases, language),
  ]);
  const examples = result.counterexamples.flatMap(({ heading, comparisons }, index) => [
    "",
    heading,
    ...indented(
      alignColumns(
        comparisons.map((each) => [
          each.name,
          `${m.expected} ${each.expected}`,
          `${m.actual} ${each.actual}`,
          each.isRight ? "✓" : "✗",
        ]),
      ),
    ),
    `  ${result.replays[index]}`,
  ]);
  return [
    summaryLine(result, language),
    ...diagnostics,
    ...result.findings.map((finding) => finding.message),
    ...(groups.length > 0 ? ["", m.breakdown, ...indented(alignColumns(groups, [1, 3]))] : []),
    ...examples,
  ].map(printable);
}

export function verdictCounts({ results }: ClassReport): Record<Verdict["verdict"], number> {
  const counts = { pass: 0, fail: 0, error: 0 };
  for (const { verdict } of results) counts[verdict]++;
  return counts;
}

export function tallyLine(report: ClassReport): string {
  const { pass, fail, error } = verdictCounts(report);
  return messages[report.language].report.tally(pass, fail, error);
}

/** What concerns the class as a whole. */
export function classNotes({ identical, unlisted, caveats, language }: ClassReport): string[] {
  const m = messages[language].report;
  const twins = identical.map((files, index) => m.identical(index + 1, files.join(", ")));
  return [...twins, ...unlisted.map(m.unlisted), ...caveats].map(printable);
}
