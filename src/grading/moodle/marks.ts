import { excerpt } from "../../text/characters.ts";
import { inputError } from "../class/messages/index.ts";
import type { Result } from "../class/results.ts";
import { platformIn } from "../matching/platforms.ts";
import type { Worksheet, WorksheetRow } from "./worksheet.ts";

/** As the teacher typed them: numbers, or the words of a scale. */
export interface Marks {
  pass?: string;
  fail?: string;
}

export type Outcome = keyof Marks;

/** None where the teacher must look: nothing could be run, or what failed may not be the work that was meant. */
export function outcomeOf({ verdict, hasRival }: Result): Outcome | undefined {
  return verdict === "error" || (verdict === "fail" && hasRival) ? undefined : verdict;
}

/** The number by which Moodle knows the student of a result. */
export function participantOf({ entry, standing, file }: Result): string | undefined {
  const platform = standing === "found" ? platformIn(file) : undefined;
  return entry?.participant ?? (platform?.platform === "moodle" ? platform.number : undefined);
}

export function numberIn(cell: string): number {
  return /^\d+([.,]\d+)?$/.test(cell) ? Number(cell.replace(",", ".")) : Number.NaN;
}

/** Throws an InputError for a mark that Moodle would pass over in silence. */
export function marksFor(row: WorksheetRow, worksheet: Worksheet, marks: Marks): Required<Marks> {
  const maximum = row.cells[worksheet.columns.maximum ?? -1]?.trim() ?? "";
  const place = { file: worksheet.name, line: row.line };
  if (Number.isNaN(numberIn(maximum))) {
    // The assignment has a scale, whose words only the teacher knows.
    const { pass, fail } = marks;
    if (pass === undefined) throw inputError("no-mark", (m) => m.worksheet.noMaximum, place);
    if (fail === undefined && Number.isNaN(numberIn(pass)))
      throw inputError("no-mark", (m) => m.worksheet.scaleNeedsMarks);
    return { pass, fail: fail ?? "0" };
  }
  const written = (mark: string): string => {
    if (numberIn(mark) <= numberIn(maximum)) return mark.replace(/[.,]/, maximum.includes(",") ? "," : ".");
    throw inputError("bad-mark", (m) => m.worksheet.badMark(excerpt(mark), maximum), place);
  };
  return { pass: written(marks.pass ?? maximum), fail: written(marks.fail ?? "0") };
}

/** For a fault to be told before the class is graded, and not after. */
export function checkMarks(worksheet: Worksheet, marks: Marks): void {
  if (numberIn(marks.pass ?? "") < numberIn(marks.fail ?? ""))
    throw inputError("bad-mark", (m) => m.worksheet.passBelowFail);
  for (const row of worksheet.rows) marksFor(row, worksheet, marks);
}
