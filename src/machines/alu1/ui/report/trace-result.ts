import { table, text } from "../../../../synthesis/report/document.ts";
import type { Language } from "../../../../text/language.ts";
import { decode, encode, showValue } from "../../../../text/number-codes.ts";
import type { ReportPart } from "../../../../ui/report/report.ts";
import { messages as graderMessages } from "../../grader/messages/index.ts";
import { ANY, casesOf, NON_ZERO, type Part } from "../../grader/tasks/cases.ts";
import { codesOf, type Task } from "../../grader/tasks/task.ts";
import { accepts, clockBound } from "../../grader/verdict/judge.ts";
import type { RunResult } from "../../model/run.ts";
import { messages } from "./messages/index.ts";
import { codeOfPart, partName } from "./number-labels.ts";

function resultRow(part: Part, task: Task, index: number, run: RunResult, language: Language): string[] {
  const m = messages[language].result;
  const { nonZero, or } = graderMessages[language].example;
  const { role, registers, code, bits, values, alternatives } = part;
  const codes = codesOf(task);
  const shownIn = codeOfPart(part, codes);
  const show = (raw: number): string => (shownIn ? showValue(raw, shownIn, bits) : String(raw));
  const actual = registers.reduce((upper, name) => (upper << 8) | run.registers[name], 0);
  const rightValues = [...new Set([values[index], alternatives[index]])];
  const expected = rightValues.map((value) => (value === NON_ZERO ? nonZero : show(encode(value, code, bits))));
  // What a run that never stopped happens to hold is no result.
  const hasResult = run.status === "halted";
  const isRight = hasResult && accepts(part, index, decode(actual, code, bits));
  return [
    `${m.roles[role]} ${partName(part, codes, language)}`,
    hasResult ? show(actual) : m.none,
    expected.join(or),
    isRight ? m.right : m.wrong,
  ];
}

export function ending({ status, cycles }: RunResult, language: Language): ReportPart {
  return text(messages[language].endings[status](cycles));
}

/** All that the task checks in one of its cases, with what the run gave beside what is expected. */
export function resultTable(task: Task, index: number, run: RunResult, language: Language): ReportPart {
  const m = messages[language].result;
  const cases = casesOf(task);
  const checked = cases.parts.filter(({ values }) => values[index] !== ANY);
  const rows = checked.map((part) => resultRow(part, task, index, run, language));
  const bound = clockBound(cases, index, task.maxCycles);
  if (Number.isFinite(bound) && run.status === "halted") {
    rows.push([m.clocks, String(run.cycles), m.atMost(bound), run.cycles <= bound ? m.right : m.wrong]);
  }
  return table([m.quantity, m.actual, m.expected, m.outcome], rows);
}
