import { html, nothing, type TemplateResult } from "lit";
import type { ClassReport } from "../../grading/class/results.ts";
import { feedbackZip } from "../../grading/moodle/feedback-zip.ts";
import { fillWorksheet } from "../../grading/moodle/fill-worksheet.ts";
import { checkMarks, type Outcome } from "../../grading/moodle/marks.ts";
import { studentsCsv } from "../../grading/reports/csv.ts";
import { FILE_REPORTS } from "../../grading/reports/index.ts";
import { tryReading } from "../../text/input-error.ts";
import { download } from "../files.ts";
import { stemOf } from "../given-files.ts";
import type { Page } from "../page.ts";
import { button, inputValue, withCode } from "../widgets.ts";
import { messages } from "./messages/index.ts";

const REPORT_NAMES: Record<string, string> = { csv: "CSV", html: "HTML", junit: "JUnit", json: "JSON" };

export function reportButtons({ classroom }: Page, report: ClassReport): TemplateResult {
  const m = messages[report.language];
  const saveStudents = (): void => download("students.csv", studentsCsv(report, classroom.marks));
  return html`<div class="row">
    ${button(`↓ ${m.studentsCsv}`, saveStudents, { hint: m.studentsCsvHint })}
    ${button(`↓ ${m.feedbackZip}`, () => download("feedback.zip", feedbackZip(report)), { hint: m.feedbackZipHint })}
    ${Object.entries(FILE_REPORTS).map(([kind, { ending, render }]) =>
      button(`↓ ${REPORT_NAMES[kind]}`, () => download(`grades.${ending}`, render(report))),
    )}
  </div>`;
}

/** The two marks, the filled worksheet, and what is to be known before it is uploaded. */
export function worksheetBar({ classroom }: Page, report: ClassReport): unknown {
  const { worksheet, language } = report;
  if (!worksheet) return nothing;
  const m = messages[language];
  const { marks } = classroom;
  const { value: filled, problem } = tryReading(() => {
    checkMarks(worksheet, marks);
    return fillWorksheet(report, worksheet, marks);
  });
  const field = (outcome: Outcome, label: string, placeholder: string): TemplateResult => {
    const set = (event: Event): void =>
      classroom.setMarks({ ...marks, [outcome]: inputValue(event).trim() || undefined });
    return html`<label>${label} <input type="text" size="5" placeholder=${placeholder} .defaultValue=${marks[outcome] ?? ""} @input=${set}></label>`;
  };
  const save = (): void => filled && download(`${stemOf(worksheet.name)}-marked.csv`, filled.text);
  return html`<div class="row">
      ${button(`↓ ${m.worksheet}`, save, { kind: "primary", off: !filled })}
      ${field("pass", m.passMark, m.maximum)} ${field("fail", m.failMark, "0")}
    </div>
    <p class="worksheet-notes ${problem ? "bad" : "muted"}">
      ${withCode(problem?.text[language] ?? filled?.notes.join(" ") ?? "")}</p>`;
}
