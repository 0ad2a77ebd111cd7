import { explanation } from "../../../grading/reports/wording.ts";
import { element, htmlDocument, monoTable, preformatted } from "../../../text/html-document.ts";
import type { Language } from "../../../text/language.ts";
import { decode, showNumber } from "../../../text/number-codes.ts";
import { binary, range } from "../../../text/numbers.ts";
import type { Assembly } from "../assembler/assemble.ts";
import { listingRows } from "../assembler/listing.ts";
import { caveats } from "../grader/grade.ts";
import { replayCommand } from "../grader/replay.ts";
import { assignment, exampleOperands } from "../grader/tasks/assignment.ts";
import { codesOf } from "../grader/tasks/task.ts";
import type { Alu1Verdict } from "../grader/verdict/verdict.ts";
import { flowchartSvg } from "../hardware/flowchart.ts";
import { FIELD_NAMES } from "../model/field-table.ts";
import { messages as machineMessages } from "../model/messages/index.ts";
import { runMemory } from "../model/run.ts";
import { traceHeader, traceRow } from "../model/trace-table.ts";
import { messages } from "./messages/index.ts";
import type { Alu1Workspace } from "./state/workspace.ts";

/** A run that never halts would otherwise print two hundred pages. */
export const MOST_TRACE_ROWS = 200;

function trace({ memory, lines }: Assembly, Ax: number, Bx: number, language: Language): string[] {
  const m = messages[language].report;
  const rows = [traceHeader(language)];
  const { status, cycles } = runMemory(memory, Ax, Bx, {
    onStep: (step) => step.cycle <= MOST_TRACE_ROWS && rows.push(traceRow(step, lines[step.address])),
  });
  const ending = m.ending(machineMessages[language].status[status], cycles);
  return [monoTable(rows), element("p", cycles > MOST_TRACE_ROWS ? `${ending} ${m.cut(MOST_TRACE_ROWS)}` : ending)];
}

function traces(workspace: Alu1Workspace): string[] {
  const task = workspace.task.value;
  const { a, b } = task ? codesOf(task) : workspace.codes;
  const { Ax, Bx } = workspace.runs.program.moments[0].registers;
  return (task ? exampleOperands(task) : [[Ax, Bx]]).flatMap(([Ax, Bx]) => [
    element("h3", `Ax = ${showNumber(decode(Ax, a))}, Bx = ${showNumber(decode(Bx, b))}`),
    ...trace(workspace.assembly, Ax, Bx, workspace.language),
  ]);
}

/** Traces and the verdict cite lines. */
function numbered(source: string): string[] {
  return source
    .trimEnd()
    .split("\n")
    .map((line, index) => `${String(index + 1).padStart(3)}  ${line}`);
}

/** One printable page, with nothing outside it. The program must assemble. */
export function labReport(workspace: Alu1Workspace, verdict: Alu1Verdict | undefined): string {
  const { language, assembly, text, fields, program } = workspace;
  const m = messages[language].report;
  const task = workspace.task.value;
  const given = task && assignment(task, language);
  const section = (title: string, ...parts: string[]): string[] => [element("h2", title), ...parts];
  const paragraphs = (lines: string[]): string[] => lines.map((line) => element("p", line));
  const fieldRows = fields.map((ops, field) => [FIELD_NAMES[field], ...ops.map((op) => op ?? "–")]);
  const file = `${program.name}.alu`;
  const replays = task && verdict ? verdict.counterexamples.map((example) => replayCommand(file, task, example)) : [];
  const result = task && verdict && { ...verdict, file, task: task.name, replays };
  const body = [
    element("p", m.signature),
    ...(given ? section(m.assignment, ...paragraphs([given.title, given.statements.join(" ")])) : []),
    ...(given?.worked.length ? [monoTable(given.worked)] : []),
    ...section(m.listing, preformatted(numbered(text))),
    ...section(m.flowchart, flowchartSvg(assembly.memory, language)),
    ...section(m.fields, monoTable([["", ...range(7, 1).map((code) => binary(code, 3))], ...fieldRows])),
    ...section(m.memory, monoTable(listingRows(assembly, text, language))),
    ...section(m.traces, ...traces(workspace)),
    ...(result
      ? section(m.verdict, preformatted(explanation(result, language)), ...paragraphs(caveats(task, language)))
      : []),
  ];
  return htmlDocument(m.title(program.name), body, language);
}
