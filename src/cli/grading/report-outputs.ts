import { resolve } from "node:path";
import type { Command } from "commander";
import type { ClassReport } from "../../grading/class/results.ts";
import { feedbackZip } from "../../grading/moodle/feedback-zip.ts";
import { fillWorksheet } from "../../grading/moodle/fill-worksheet.ts";
import type { Marks } from "../../grading/moodle/marks.ts";
import { studentsCsv } from "../../grading/reports/csv.ts";
import { FILE_REPORTS } from "../../grading/reports/index.ts";
import { textReport } from "../../grading/reports/text.ts";
import type { Context } from "../context.ts";
import { inputError, messages } from "../messages/index.ts";
import { printNotice } from "../output.ts";

const STANDARD_OUTPUT = "-";

type Render = (report: ClassReport, marks: Marks) => string | Uint8Array;

/** The teacher must know what was left blank or replaced, whichever report they read. */
function filledWorksheet(report: ClassReport, marks: Marks): string {
  if (!report.worksheet) throw inputError("usage", (m) => m.grade.needsWorksheet);
  const { text, notes } = fillWorksheet(report, report.worksheet, marks);
  printNotice(`${notes.join("\n")}\n`);
  return text;
}

/** By the name of each flag's option. */
const SIDE_REPORTS = {
  csv: { flag: "--csv", render: FILE_REPORTS.csv.render },
  html: { flag: "--html", render: FILE_REPORTS.html.render },
  junit: { flag: "--junit", render: FILE_REPORTS.junit.render },
  studentsCsv: { flag: "--students-csv", render: studentsCsv },
  feedbackZip: { flag: "--feedback-zip", render: feedbackZip },
  worksheetOut: { flag: "--worksheet-out", render: filledWorksheet },
} satisfies Record<string, { flag: string; render: Render }>;

type SideReport = keyof typeof SIDE_REPORTS;

export interface ReportOptions extends Partial<Record<SideReport, string>> {
  passMark?: string;
  failMark?: string;
  json?: boolean;
  details?: boolean;
  output?: string;
}

export interface ReportOutput {
  /** The flag that asked for it, as it would be typed. */
  flag: string;
  path: string;
  render: Render;
}

export function withReportOptions(command: Command, context: Context): Command {
  const m = messages[context.language].options;
  return command
    .option("--details", m.details)
    .option("--json", m.json)
    .option("-o, --output <OUT>", m.output)
    .option("--csv <OUT>", m.reportFile("CSV"))
    .option("--html <OUT>", m.reportFile("HTML"))
    .option("--junit <OUT>", m.reportFile("JUnit XML"))
    .option("--students-csv <OUT>", m.studentsCsv)
    .option("--feedback-zip <OUT>", m.feedbackZip)
    .option("--worksheet-out <OUT>", m.worksheetOut)
    .option("--pass-mark <MARK>", m.passMark)
    .option("--fail-mark <MARK>", m.failMark);
}

function mainOutput({ json, details, output = STANDARD_OUTPUT }: ReportOptions): ReportOutput {
  if (json) return { flag: "--json", path: output, render: FILE_REPORTS.json.render };
  return { flag: `-o ${output}`, path: output, render: (report) => textReport(report, details) };
}

function checkApart(outputs: ReportOutput[]): void {
  const [first, second] = outputs.filter(({ path }) => path === STANDARD_OUTPUT);
  if (second) throw inputError("usage", (m) => m.grade.bothPrinted(first.flag, second.flag));
  const files = new Set(outputs.map(({ path }) => resolve(path)));
  if (files.size < outputs.length) throw inputError("usage", (m) => m.grade.sameOutput);
}

/** Where each report goes. Refuses two that would go to one place. */
export function reportOutputs(options: ReportOptions): ReportOutput[] {
  const sideOutputs = Object.entries(SIDE_REPORTS).flatMap(([option, { flag, render }]): ReportOutput[] => {
    const path = options[option as SideReport];
    return path ? [{ flag: `${flag} ${path}`, path, render }] : [];
  });
  // The table is printed only for want of anything else, so it gives way to a report that was asked for.
  const isMainAskedFor = options.json || options.output !== undefined;
  const isMainDropped = !isMainAskedFor && sideOutputs.some(({ path }) => path === STANDARD_OUTPUT);
  const outputs = isMainDropped ? sideOutputs : [mainOutput(options), ...sideOutputs];
  checkApart(outputs);
  const workbook = [options.worksheetOut, options.studentsCsv].find((path) => /\.(xlsx?|ods)$/i.test(path ?? ""));
  if (workbook) throw inputError("usage", (m) => m.grade.writesCsv, { file: workbook });
  return outputs;
}
