import { printable } from "../../text/characters.ts";
import { grouped, type Language } from "../../text/language.ts";
import { messages } from "../class/messages/index.ts";
import type { ClassReport, Result } from "../class/results.ts";
import type { Group } from "../likeness/groups.ts";
import { messages as verdictMessages } from "../messages/index.ts";
import { explanation, mainRemark } from "./wording.ts";

// The sentences and cells that every report of a class shares.

export const NUMBER_COLUMNS = ["failed", "cases", "words", "maxCycles", "meanCycles"] as const;
export type Column = keyof typeof messages.en.report.columns;

export function isNumberColumn(column: Column): boolean {
  return NUMBER_COLUMNS.some((number) => number === column);
}

/** Those that have something to show. */
export function columnsOf({ results, identical, similar }: ClassReport): Column[] {
  const student: Column[] = results.some((result) => result.student) ? ["student"] : [];
  const match: Column[] = results.some((result) => result.match) ? ["match"] : [];
  const twins: Column[] = identical.length > 0 ? ["twins"] : [];
  const alike: Column[] = similar.length > 0 ? ["similar"] : [];
  return [...student, "file", ...match, "task", "verdict", ...NUMBER_COLUMNS, ...twins, ...alike, "remark"];
}

/** A doubt about the file comes before what is wrong with it. */
export function remarkOf(result: Result, language: Language): string {
  const remarks = [...result.notes.map(({ message }) => message), mainRemark(result, language)];
  return printable(remarks.filter(Boolean).join(" "));
}

export function cellText(result: Result, column: Column, language: Language): string {
  switch (column) {
    case "file":
      return result.standing !== "found" && result.file === result.student ? "" : printable(result.file);
    case "student":
    case "task":
      return printable(result[column] ?? "");
    case "verdict":
      if (result.standing === "missing") return messages[language].report.notHandedIn;
      return verdictMessages[language].report.verdicts[result.verdict];
    case "match":
      return result.match?.message ?? "";
    case "twins":
      return result.twinGroup ? `#${result.twinGroup}` : "";
    case "similar":
      return result.similarGroup ? `~${result.similarGroup}` : "";
    case "remark":
      return remarkOf(result, language);
    default: {
      const atLeast = column === "failed" && !result.complete ? "≥" : "";
      return result.verdict === "error" ? "" : atLeast + grouped(result[column], language);
    }
  }
}

export function resultTitle({ student, file }: Result): string {
  return printable(student && student !== file ? `${student} (${file})` : file);
}

/** All that the teacher is told of one row, as plain lines. */
export function rowExplanation(result: Result, language: Language): string[] {
  const m = messages[language].report;
  const { standing, match, notes, otherFiles } = result;
  const aboutFiles = [
    ...(match ? [m.matchedBy(match.message)] : []),
    ...notes.map(({ message }) => message),
    ...(otherFiles.length > 0 ? [m.otherFiles(otherFiles.join(", "))] : []),
  ].map(printable);
  if (standing !== "found") return [printable(mainRemark(result, language)), ...aboutFiles];
  return [...aboutFiles, ...explanation(result, language)];
}

/** `error` leaves out the `missing`. */
export function verdictCounts({ results }: ClassReport): Record<Result["verdict"] | "missing", number> {
  const counts = { pass: 0, fail: 0, error: 0, missing: 0 };
  for (const { verdict, standing } of results) counts[standing === "missing" ? standing : verdict]++;
  return counts;
}

export function tallyLine(report: ClassReport): string {
  const m = messages[report.language].report;
  const { pass, fail, error, missing } = verdictCounts(report);
  return missing > 0 ? `${m.tally(pass, fail, error)} ${m.missingTally(missing)}` : m.tally(pass, fail, error);
}

/** A sentence for each group of programs that are identical or alike. */
function groupNotes({ identical, similar, language }: ClassReport): string[] {
  const { report, likeness } = messages[language];
  const notesOf = (groups: Group[], say: (group: number, files: string) => string): string[] =>
    groups.map(({ files, example }, index) => {
      const sentence = say(index + 1, files.join(", "));
      return printable(example ? `${sentence}. ${likeness.example(example)}` : sentence);
    });
  const caution = similar.length > 0 ? [likeness.caution] : [];
  return [...notesOf(identical, report.identical), ...notesOf(similar, likeness.group), ...caution];
}

/** What concerns the class as a whole. */
export function classNotes(report: ClassReport): string[] {
  const { unlisted, caveats, language } = report;
  return [...groupNotes(report), ...[...unlisted.map(messages[language].report.unlisted), ...caveats].map(printable)];
}
