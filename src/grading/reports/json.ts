import { jsonText } from "../../text/json-text.ts";
import type { ClassReport } from "../class/results.ts";

export function jsonReport(report: ClassReport): string {
  const { identical, unlisted, caveats } = report;
  const results = report.results.map(({ file, student, task, verdict }, index) => {
    return { file, student, task, verdict, ...report.verdictJson(index) };
  });
  return jsonText({ version: 1, results, identical, unlisted, notes: caveats });
}
