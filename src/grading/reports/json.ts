import { jsonText } from "../../text/json-text.ts";
import type { ClassReport } from "../class/results.ts";

export function jsonReport(report: ClassReport): string {
  const { unlisted, caveats } = report;
  const results = report.results.map((result, index) => {
    const { file, student, task, verdict, standing, match, notes, otherFiles, hints } = result;
    const matchedBy = match ? match.code.split(",") : [];
    const matching = { handedIn: standing !== "missing", matchedBy, otherFiles, remarks: notes };
    return { file, student, task, verdict, ...report.verdictJson(index), ...matching, hints };
  });
  const identical = report.identical.map(({ files }) => files);
  const similar = report.similar.map(({ files, example }) => ({ files, example }));
  return jsonText({ version: 1, results, identical, similar, unlisted, notes: caveats });
}
