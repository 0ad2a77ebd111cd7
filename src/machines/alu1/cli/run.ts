import type { Command } from "commander";
import { oneOf, wholeNumber } from "../../../cli/arguments.ts";
import { type Context, EXIT } from "../../../cli/context.ts";
import { printResult } from "../../../cli/output.ts";
import { withExamples } from "../../../cli/usage.ts";
import { alignColumns } from "../../../text/columns.ts";
import { within } from "../../../text/input-error.ts";
import { jsonText } from "../../../text/json-text.ts";
import type { Language } from "../../../text/language.ts";
import { decode, NUMBER_CODES, type NumberCode, showBits, showNumber } from "../../../text/number-codes.ts";
import type { Assembly } from "../assembler/assemble.ts";
import { parseOperand } from "../grader/operands.ts";
import { REGISTER_BITS, REGISTER_NAMES, type Registers } from "../model/registers.ts";
import { loopAddresses, MOST_CYCLES, type RunResult, runMemory, type Step } from "../model/run.ts";
import { traceHeader, traceRow } from "../model/trace-table.ts";
import { inputError, messages } from "./messages/index.ts";
import { assembleFile } from "./program-file.ts";

export const MAX_TRACE_CYCLES = 100_000;

interface Options {
  ax: string;
  bx: string;
  code?: NumberCode;
  axCode?: NumberCode;
  bxCode?: NumberCode;
  maxCycles?: number;
  fields?: string;
  trace?: boolean;
  json?: boolean;
}

function registerLines(registers: Registers, options: Options): string[] {
  const { code = "unsigned", axCode = code, bxCode = code } = options;
  const row = (name: string, raw: number, inCode: NumberCode, bits: number): string[] => [
    `${name.padEnd(3)} = ${showNumber(decode(raw, inCode, bits))}`,
    showBits(raw, inCode, bits),
  ];
  const bytes = REGISTER_NAMES.filter((name) => REGISTER_BITS[name] === 8);
  const flags = REGISTER_NAMES.filter((name) => REGISTER_BITS[name] < 8);
  return [
    ...alignColumns([
      ...bytes.map((name) => row(name, registers[name], name === "Ax" ? axCode : name === "Bx" ? bxCode : code, 8)),
      row("C.D", (registers.C << 8) | registers.D, code, 16),
    ]),
    flags.map((name) => `${name} = ${registers[name]}`).join("  "),
  ];
}

function outcome(result: RunResult, { memory, lines }: Assembly, language: Language): string {
  const m = messages[language].run;
  if (result.status === "halted") return m.halted(result.cycles);
  if (result.status === "ran-off-end") return m.ranOffEnd(result.cycles);
  const loop = loopAddresses(memory, result).flatMap((address) => lines[address] ?? []);
  return m.cycleLimit(result.cycles, loop.join(", "));
}

function stepJson({ cycle, address, word, bus, R, S, Q, F, after, next }: Step): object {
  return { cycle, address, ops: word.ops, bus, R, S, Q, F, registers: after, next };
}

async function checkCodes(source: string, options: Options, context: Context): Promise<void> {
  const { ax, bx, code: result = "unsigned", axCode: a = result, bxCode: b = result } = options;
  // The tasks are slow to load, and most runs have no need of them.
  if (!/[-−]/.test(ax + bx) || !/#\s*task:/i.test(source)) return;
  (await import("./header-codes.ts")).noteOtherCodes(source, { a, b, result }, context);
}

async function run(file: string, options: Options, context: Context): Promise<void> {
  const { code, maxCycles, trace, json } = options;
  const Ax = within({ file: "--ax" }, () => parseOperand(options.ax, options.axCode ?? code));
  const Bx = within({ file: "--bx" }, () => parseOperand(options.bx, options.bxCode ?? code));
  if (trace && maxCycles && maxCycles > MAX_TRACE_CYCLES)
    throw inputError("usage", (m) => m.run.traceTooLong(MAX_TRACE_CYCLES));
  const { source, assembly, assembled } = await assembleFile(file, options, context);
  const { diagnostics, notes, memory, lines } = assembly;
  if (!assembled) {
    if (json) printResult(jsonText({ diagnostics }));
    return;
  }
  if (!json) await checkCodes(source, options, context);
  const steps: Step[] = [];
  const result = runMemory(memory, Ax, Bx, { maxCycles, onStep: trace ? (step) => steps.push(step) : undefined });
  const { status, cycles, registers } = result;
  if (status !== "halted") context.exitCode = EXIT.failed;
  if (json) {
    const traced = trace && { trace: steps.map(stepJson) };
    printResult(jsonText({ status, cycles, registers, diagnostics, notes, ...traced }));
    return;
  }
  const rows = [traceHeader(context.language), ...steps.map((step) => traceRow(step, lines[step.address]))];
  const table = trace ? [...alignColumns(rows, [0, 1, 2]), ""] : [];
  printResult(
    [...table, outcome(result, assembly, context.language), ...registerLines(registers, options), ""].join("\n"),
  );
}

export function define(command: Command, context: Context): void {
  const m = messages[context.language].options;
  withExamples(command, context, [
    "alu1 run mul.alu --ax 200 --bx 123",
    "alu1 run lab1.alu --ax 97 --bx -17 --code sign-magnitude --trace",
  ])
    .argument("<FILE>", m.source)
    .requiredOption("--ax <V>", m.operand("Ax"))
    .requiredOption("--bx <V>", m.operand("Bx"))
    .option("--code <CODE>", m.code, oneOf("--code", NUMBER_CODES))
    .option("--ax-code <CODE>", m.operandCode("Ax"), oneOf("--ax-code", NUMBER_CODES))
    .option("--bx-code <CODE>", m.operandCode("Bx"), oneOf("--bx-code", NUMBER_CODES))
    .option("--max-cycles <N>", m.cycleLimit, wholeNumber("--max-cycles", 1, MOST_CYCLES))
    .option("--fields <FILE>", m.fields)
    .option("--trace", m.trace)
    .option("--json", m.json)
    .action((file: string, options: Options) => run(file, options, context));
}
