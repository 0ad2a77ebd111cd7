// A program that uses every exported type and field. It is only compiled, never run.
import type { Asm, Diagnostic, FieldTable, Grade, Options, Registers, Run, RunOptions } from "alu1-trainer";
import { assemble, decodeSource, disassemble, grade, parseFieldTable, run } from "alu1-trainer";

const source: string = decodeSource(new Uint8Array());
const fields: FieldTable = parseFieldTable("{}");
const ownFields: FieldTable = [["y0", null, "y32"], [], [], [], []] as const;
const op: string | null = fields[0][0];

const allOptions: Options[] = [{}, { fields, language: "en" }, { fields: ownFields, language: "ru" }];
const language: "en" | "ru" | undefined = allOptions[0].language;

function readDiagnostic(diagnostic: Diagnostic): unknown {
  const severity: "error" | "warning" = diagnostic.severity;
  const texts: string[] = [diagnostic.code, diagnostic.message];
  const place: number[] = [diagnostic.line, diagnostic.column, diagnostic.from, diagnostic.to];
  const help: string | undefined = diagnostic.help;
  const fixes: { title: string; from: number; to: number; insert: string }[] | undefined = diagnostic.fixes;
  return [severity, texts, place, help, fixes];
}

function readRegisters({ Ax, Bx, A, B, C, D, P0, P8, DL, DR, CT }: Registers): number[] {
  return [Ax, Bx, A, B, C, D, P0, P8, DL, DR, CT];
}

function readAsm(asm: Asm): unknown {
  const words: number[] = asm.words;
  const labels: Record<string, number> = asm.labels;
  const lines: (number | null)[] = asm.lines;
  return [words, labels, lines, asm.diagnostics.map(readDiagnostic)];
}

function readRun(result: Run): unknown {
  const status: "halted" | "ran-off-end" | "cycle-limit" = result.status;
  const statuses: Run["status"][] = ["halted", "ran-off-end", "cycle-limit"];
  const cycles: number = result.cycles;
  return [status, statuses, cycles, readRegisters(result.registers)];
}

function readCounterexample(example: Grade["counterexamples"][number]): unknown {
  const operands: number[] = [example.Ax, example.Bx];
  const expected: Partial<Registers> = example.expected;
  return [operands, expected, readRegisters(example.actual)];
}

function readGrade(result: Grade): unknown {
  const verdict: "pass" | "fail" | "error" = result.verdict;
  const verdicts: Grade["verdict"][] = ["pass", "fail", "error"];
  const counts: number[] = [result.cases, result.failed, result.words, result.maxCycles];
  const complete: boolean = result.complete;
  const findings: { code: string; message: string }[] = result.findings;
  const examples = result.counterexamples.map(readCounterexample);
  return [verdict, verdicts, counts, complete, findings, examples, result.diagnostics.map(readDiagnostic)];
}

const words: readonly number[] = assemble(source).words;
const fewestRunOptions: RunOptions = { Ax: 1, Bx: 2 };
const allRunOptions: RunOptions = { Ax: 1, Bx: 2, maxCycles: 100, fields };
const sources: string[] = [disassemble(words), disassemble(words, { fields })];

export const used = [
  op,
  language,
  sources,
  readAsm(assemble(source, allOptions[1])),
  readRun(run(words, fewestRunOptions)),
  readRun(run(words, allRunOptions)),
  readGrade(grade(source, "add:twos")),
  readGrade(grade(source, "add:twos", allOptions[2])),
];

// @ts-expect-error: this would compile if the types had decayed to `any`
run(words, fewestRunOptions).registers.noSuchRegister;
