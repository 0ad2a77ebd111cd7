import { jsonText } from "../../text/json-text.ts";
import type { ClassReport, Result } from "../class/results.ts";

/** Every key here is a promise to teachers' scripts, so each is named rather than spread. */
function resultJson(result: Result): object {
  const { file, student, task, verdict, cases, checked, failed, complete, words, maxCycles, meanCycles } = result;
  const counterexamples = result.counterexamples.map(({ Ax, Bx, expected, actual, outcome, cycles }, index) => ({
    ...{ Ax, Bx, expected, actual, outcome, cycles },
    replay: result.replays[index],
  }));
  return {
    ...{ file, student, task, verdict, cases, checked, failed, complete, words, maxCycles, meanCycles },
    counterexamples,
    findings: result.findings,
    breakdown: result.breakdown.map((group) => ({ code: group.code, failed: group.failed, cases: group.cases })),
    diagnostics: result.diagnostics,
  };
}

export function jsonReport({ results, identical, unlisted, caveats }: ClassReport): string {
  return jsonText({ version: 1, results: results.map(resultJson), identical, unlisted, notes: caveats });
}
