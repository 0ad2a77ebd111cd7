import { table, text } from "../../../../synthesis/report/document.ts";
import type { Language } from "../../../../text/language.ts";
import { showValue } from "../../../../text/number-codes.ts";
import type { ReportPart } from "../../../../ui/report/report.ts";
import { exampleOperands } from "../../grader/tasks/assignment.ts";
import { casesOf, NON_ZERO } from "../../grader/tasks/cases.ts";
import { codesOf, cycleLimit, isBuiltIn, type Task } from "../../grader/tasks/task.ts";
import type { FailingPair } from "../../grader/verdict/verdict.ts";
import { messages as modelMessages } from "../../model/messages/index.ts";
import { STATE_NAMES } from "../../model/registers.ts";
import { type RunResult, runMemory, type Step } from "../../model/run.ts";
import { traceHeader, traceRow } from "../../model/trace-table.ts";
import type { ControlMemory } from "../../model/word.ts";
import type { Alu1Workspace } from "../state/workspace.ts";
import { messages } from "./messages/index.ts";
import { operandsHeading, withItsCode } from "./number-labels.ts";
import { ending, resultTable } from "./trace-result.ts";

export const MOST_TRACE_ROWS = 200;
/** Enough to show the loop of a run that never halts. */
export const MOST_ENDLESS_ROWS = 30;

interface Traced extends RunResult {
  /** The first ones, if there are too many. */
  steps: Step[];
}

function trace(memory: ControlMemory, Ax: number, Bx: number, maxCycles?: number): Traced {
  const run = runMemory(memory, Ax, Bx, { maxCycles });
  const steps: Step[] = [];
  const shown = run.status === "cycle-limit" ? MOST_ENDLESS_ROWS : MOST_TRACE_ROWS;
  runMemory(memory, Ax, Bx, { maxCycles: shown, onStep: (step) => steps.push(step) });
  return { ...run, steps };
}

/** A4 has no room for every column in readable type, and these tell nothing. */
function idleRegisters(runs: readonly Traced[]): string[] {
  const steps = runs.flatMap((run) => run.steps);
  return STATE_NAMES.filter((name) => steps.every(({ after }) => after[name] === 0));
}

function legend(idle: readonly string[], language: Language): ReportPart {
  const m = messages[language].traces;
  return text(idle.length > 0 ? `${m.legend} ${m.idle(idle.join(", "))}` : m.legend);
}

/** The source line follows from the address, and the next address is in the next row. */
function clocks(run: Traced, idle: readonly string[], language: Language): ReportPart[] {
  const { line, next } = modelMessages[language].trace;
  const header = traceHeader(language);
  const hidden = [line, next, ...idle];
  const shown = (cells: string[]): string[] => cells.filter((_, column) => !hidden.includes(header[column]));
  const rows = run.steps.map((step) => shown(traceRow(step, null)));
  const cut = run.cycles > rows.length ? [text(messages[language].traces.cut(rows.length))] : [];
  return [table(shown(header), rows), ...cut, ending(run, language)];
}

/** Indexes into the task's cases. Dumps may hold one pair twice, so theirs go by the row. */
function exampleCases(task: Task): number[] {
  const { goal } = task;
  const { operands, rows, parts } = casesOf(task);
  const examples = exampleOperands(task).map(([Ax, Bx], row) =>
    rows && !isBuiltIn(goal) ? rows.indexOf(goal.rows[row]) : operands.indexOf((Ax << 8) | Bx),
  );
  const overflow = parts.find(({ role }) => role === "overflow")?.values.indexOf(NON_ZERO) ?? -1;
  return [...examples, overflow].filter((index) => index >= 0);
}

function failingCase(task: Task, { Ax, Bx, expected }: FailingPair): number {
  const { operands, rows } = casesOf(task);
  if (!rows) return operands.indexOf((Ax << 8) | Bx);
  return rows.findIndex(
    (row) => row.Ax === Ax && row.Bx === Bx && STATE_NAMES.every((name) => row[name] === expected[name]),
  );
}

/** The task's own examples, an overflow if it asks for a flag, and a failing case: the examples may all be right. */
export function taskTraces(
  memory: ControlMemory,
  task: Task,
  failure: FailingPair | undefined,
  language: Language,
): ReportPart[] {
  const { operands } = casesOf(task);
  const failing = failure ? [failingCase(task, failure)] : [];
  const cases = [...new Set([...exampleCases(task), ...failing])];
  const runs = cases.map((index) => trace(memory, operands[index] >> 8, operands[index] & 255, cycleLimit(task)));
  const idle = idleRegisters(runs);
  const traces = runs.flatMap((run, at): ReportPart[] => [
    { kind: "subheading", text: operandsHeading(run.registers.Ax, run.registers.Bx, codesOf(task), language) },
    ...clocks(run, idle, language),
    resultTable(task, cases[at], run, language),
  ]);
  return [legend(idle, language), ...traces];
}

/** Of the operands on screen, if they are numbers. Nothing is expected, so it ends with C and D as they are. */
export function traceWithoutTask(memory: ControlMemory, { operands, codes, language }: Alu1Workspace): ReportPart[] {
  const [Ax, Bx] = [operands.Ax.value, operands.Bx.value];
  if (Ax === undefined || Bx === undefined) return [];
  const m = messages[language].result;
  const run = trace(memory, Ax, Bx);
  const idle = idleRegisters([run]);
  const results = (["C", "D"] as const).map((name) => [
    withItsCode(name, codes.result, language),
    showValue(run.registers[name], codes.result),
  ]);
  return [
    legend(idle, language),
    { kind: "subheading", text: operandsHeading(Ax, Bx, codes, language) },
    ...clocks(run, idle, language),
    ...(run.status === "halted" ? [table([m.register, m.actual], results)] : []),
  ];
}
