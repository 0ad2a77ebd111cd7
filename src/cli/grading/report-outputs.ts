import { resolve } from "node:path";
import type { Command } from "commander";
import type { ClassReport } from "../../grading/class/results.ts";
import { FILE_REPORTS } from "../../grading/reports/index.ts";
import { textReport } from "../../grading/reports/text.ts";
import type { Context } from "../context.ts";
import { inputError, messages } from "../messages/index.ts";

const SIDE_REPORTS = ["csv", "html", "junit"] as const;
const STANDARD_OUTPUT = "-";

export interface ReportOptions extends Partial<Record<(typeof SIDE_REPORTS)[number], string>> {
  json?: boolean;
  details?: boolean;
  output?: string;
}

export interface ReportOutput {
  /** The flag that asked for it, as it would be typed. */
  flag: string;
  path: string;
  render: (report: ClassReport) => string;
}

export function withReportOptions(command: Command, context: Context): Command {
  const m = messages[context.language].options;
  return command
    .option("--details", m.details)
    .option("--json", m.json)
    .option("-o, --output <OUT>", m.output)
    .option("--csv <OUT>", m.reportFile("CSV"))
    .option("--html <OUT>", m.reportFile("HTML"))
    .option("--junit <OUT>", m.reportFile("JUnit XML"));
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
  const sideOutputs = SIDE_REPORTS.flatMap((format): ReportOutput[] => {
    const path = options[format];
    return path ? [{ flag: `--${format} ${path}`, path, render: FILE_REPORTS[format].render }] : [];
  });
  // The table is printed only for want of anything else, so it gives way to a report that was asked for.
  const isMainAskedFor = options.json || options.output !== undefined;
  const isMainDropped = !isMainAskedFor && sideOutputs.some(({ path }) => path === STANDARD_OUTPUT);
  const outputs = isMainDropped ? sideOutputs : [mainOutput(options), ...sideOutputs];
  checkApart(outputs);
  return outputs;
}
