import { printable } from "../../text/characters.ts";
import { messages } from "../class/messages/index.ts";
import type { ClassReport, Result } from "../class/results.ts";
import { numberIn } from "./marks.ts";
import type { Worksheet, WorksheetRow } from "./worksheet.ts";

/** What is written into one row. An absent cell stays as it was. */
export interface Entry {
  grade?: string;
  comment?: string;
}

export interface FilledRow {
  row: WorksheetRow;
  results: Result[];
  old: Required<Entry>;
  entry: Entry;
}

function replacesSomething({ old, entry: { grade, comment } }: FilledRow): boolean {
  const isSameGrade = grade === undefined || grade === old.grade || numberIn(grade) === numberIn(old.grade);
  const isSameComment = comment === undefined || comment === old.comment;
  return (old.grade !== "" && !isSameGrade) || (old.comment !== "" && !isSameComment);
}

/** What the teacher should know before uploading the worksheet. */
export function notesOn(rows: FilledRow[], { results, language }: ClassReport, { columns }: Worksheet): string[] {
  const m = messages[language].worksheet;
  const listed = (say: (students: string) => string, students: string[]): string[] =>
    students.length > 0 ? [printable(say(students.join(", ")))] : [];
  const named = (test: (row: FilledRow) => boolean): string[] => rows.filter(test).map(({ row }) => row.student);
  const undecided = new Set(results.flatMap(({ entry }) => entry?.possibleParticipants ?? []));
  const mayHaveWork = ({ standing, hasRival }: Result): boolean => standing !== "missing" || hasRival;
  const needsTeacher = ({ row, entry, results }: FilledRow): boolean =>
    entry.grade === undefined && (undecided.has(row.participant) || results.some(mayHaveWork));
  const isMarkedInDoubt = ({ entry, results }: FilledRow): boolean =>
    entry.grade !== undefined && results.some(({ hasRival }) => hasRival);
  const isUnlisted = ({ row, results }: FilledRow): boolean => results.length === 0 && !undecided.has(row.participant);
  const placed = new Set(rows.flatMap((row) => row.results));
  const unplaced = results.filter((result) => !placed.has(result) && result.standing === "found");
  return [
    m.filled(named(({ entry }) => entry.grade !== undefined).length, rows.length),
    ...listed(m.unmarked, named(needsTeacher)),
    ...listed(m.oneOfSeveral, named(isMarkedInDoubt)),
    ...listed(m.notInRoster, named(isUnlisted)),
    ...listed(
      m.notInWorksheet,
      unplaced.map(({ student, file }) => student || file),
    ),
    ...listed(m.replaced, named(replacesSomething)),
    ...(columns.feedback === undefined ? [m.noFeedbackColumn] : []),
    ...(columns.modified === undefined ? [m.noModifiedColumn] : []),
  ];
}
