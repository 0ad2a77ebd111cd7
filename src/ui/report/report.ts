import type { Verdict } from "../../grading/verdict.ts";
import type { Part } from "../../synthesis/report/document.ts";

// What a machine hands over as its lab report: plain data in the page's language, with no markup but a picture's.
// The frame adds the student's name, and lays it out for the screen, for paper and for Word.

/** A synthesis report's texts, tables and pictures serve as they are. A picture's title becomes its caption. */
export type ReportPart =
  | Part
  | { kind: "subheading"; text: string }
  /** The sentence that a teacher looks for first. */
  | { kind: "verdict"; text: string; isRight: boolean }
  /** The frame numbers its lines. */
  | { kind: "listing"; source: string };

export interface ReportSection {
  title: string;
  parts: ReportPart[];
}

export interface Report {
  /** Under the title: the task, or else the program's name. */
  subject: string;
  /** The task and the verdict come first. */
  sections: ReportSection[];
}

/**
 * Writes the report of the text on screen, even if that does not assemble. `verdict` is of that very text, and is
 * absent only when there is no task. It cannot wait for anything, since the browser's Print menu does not.
 */
export type ReportWriter<MachineVerdict extends Verdict = Verdict> = (verdict: MachineVerdict | undefined) => Report;
