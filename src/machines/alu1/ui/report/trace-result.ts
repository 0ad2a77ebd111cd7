import { table, text } from "../../../../synthesis/report/document.ts";
import type { Language } from "../../../../text/language.ts";
import type { ReportPart } from "../../../../ui/report/report.ts";
import { casesOf, type Part } from "../../grader/tasks/cases.ts";
import { codesOf, type Task } from "../../grader/tasks/task.ts";
import { checkedParts, compare } from "../../grader/verdict/comparisons.ts";
import { clockBound } from "../../grader/verdict/judge.ts";
import type { RunResult } from "../../model/run.ts";
import { messages } from "./messages/index.ts";
import { partName } from "./number-labels.ts";

function resultRow(part: Part, task: Task, index: number, run: RunResult, language: Language): string[] {
  const m = messages[language].result;
  const { actual, expected, isRight } = compare(part, task, index, run.registers, language);
  // What a run that never stopped happens to hold is no result.
  const hasResult = run.status === "halted";
  return [
    `${m.roles[part.role]} ${partName(part, codesOf(task), language)}`,
    hasResult ? actual : m.none,
    expected,
    hasResult && isRight ? m.right : m.wrong,
  ];
}

export function ending({ status, cycles }: RunResult, language: Language): ReportPart {
  return text(messages[language].endings[status](cycles));
}

/** All that the task checks in one of its cases, with what the run gave beside what is expected. */
export function resultTable(task: Task, index: number, run: RunResult, language: Language): ReportPart {
  const m = messages[language].result;
  const cases = casesOf(task);
  const rows = checkedParts(cases, index).map((part) => resultRow(part, task, index, run, language));
  const bound = clockBound(cases, index, task.maxCycles);
  if (Number.isFinite(bound) && run.status === "halted") {
    rows.push([m.clocks, String(run.cycles), m.atMost(bound), run.cycles <= bound ? m.right : m.wrong]);
  }
  return table([m.quantity, m.actual, m.expected, m.outcome], rows);
}
