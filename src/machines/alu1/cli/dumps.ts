import type { Command } from "commander";
import { oneOf, wholeNumber } from "../../../cli/arguments.ts";
import { type Context, EXIT } from "../../../cli/context.ts";
import { deliver, printNotice } from "../../../cli/output.ts";
import { withExamples } from "../../../cli/usage.ts";
import { excerpt } from "../../../text/characters.ts";
import { NUMBER_CODES, type NumberCode } from "../../../text/number-codes.ts";
import { range } from "../../../text/numbers.ts";
import { parseOperand } from "../grader/operands.ts";
import { compileSweep, resultAt } from "../grader/sweep/sweep.ts";
import { builtInTask } from "../grader/tasks/built-in.ts";
import { casesOf } from "../grader/tasks/cases.ts";
import { resultRegisters, stateRegister, taskOf } from "../grader/tasks/task.ts";
import { formatDumps, seededSample } from "../grader/tasks/write-dumps.ts";
import type { StateName } from "../model/registers.ts";
import { DEFAULT_MAX_CYCLES } from "../model/run.ts";
import { inputError, messages } from "./messages/index.ts";
import { assembleFile } from "./program-file.ts";

const ALL_PAIRS = 65_536;
const DEFAULT_COUNT = 20;

interface Options {
  pair?: string[];
  count?: number;
  seed?: number;
  task?: string;
  code?: NumberCode;
  registers?: (StateName | "cycles")[];
  fields?: string;
  output?: string;
}

function operandPairs({ pair = [], count, seed = 1, task, code }: Options): number[] {
  const goal = task === undefined ? undefined : builtInTask(task);
  const chosen = pair.map((text) => {
    const [a, b, ...rest] = text.split(",");
    if (b === undefined || rest.length > 0) throw inputError("usage", (m) => m.dumps.badPair(excerpt(text)));
    return (parseOperand(a, code ?? goal?.codes.a) << 8) | parseOperand(b, code ?? goal?.codes.b);
  });
  const pool = goal ? casesOf(taskOf(goal)).operands : range(ALL_PAIRS);
  return [...new Set([...chosen, ...seededSample(pool, count ?? (pair.length > 0 ? 0 : DEFAULT_COUNT), seed)])];
}

async function dumps(file: string, options: Options, context: Context): Promise<void> {
  const pairs = Uint16Array.from(operandPairs(options));
  const { assembly, assembled } = await assembleFile(file, options, context);
  if (!assembled) return;
  const sweep = compileSweep(assembly.memory)(pairs, DEFAULT_MAX_CYCLES);
  const runs = range(sweep.checked).map((index) => resultAt(sweep, index));
  const stuck = runs.find(({ status }) => status !== "halted")?.registers;
  if (stuck) {
    printNotice(`${messages[context.language].dumps.didNotHalt(`Ax = ${stuck.Ax}, Bx = ${stuck.Bx}`)}\n`);
    context.exitCode = EXIT.failed;
  } else deliver(formatDumps(runs, options.registers ?? defaultColumns(options)), options.output, context);
}

/** Where a task has one result, D is the solution's scratch register, and no student should have to match it. */
function defaultColumns({ task }: Options): StateName[] {
  return task === undefined ? ["C", "D"] : resultRegisters(builtInTask(task), {});
}

function columnList(text: string): Options["registers"] {
  return [...new Set(text.split(",").map((name) => (name.trim() === "cycles" ? "cycles" : stateRegister(name))))];
}

export function define(command: Command, context: Context): void {
  const m = messages[context.language].options;
  withExamples(command, context, [
    "alu1 dumps solution.alu --task div:unsigned --count 50 --seed 7 -o expected.csv",
    "alu1 dumps solution.alu --pair 97,17 --pair 97,-17 --code twos --registers C,P8",
  ])
    .argument("<FILE>", m.source)
    .option("--pair <A,B>", m.pair, (text, earlier: string[] = []) => [...earlier, text])
    .option("--count <N>", m.count, wholeNumber("--count", 1, ALL_PAIRS))
    .option("--seed <N>", m.seed, wholeNumber("--seed", 0, 2 ** 32 - 1))
    .option("--task <ID>", m.casesOf)
    .option("--code <CODE>", m.code, oneOf("--code", NUMBER_CODES))
    .option("--registers <LIST>", m.registers, columnList)
    .option("--fields <FILE>", m.fields)
    .option("-o, --output <OUT>", m.output)
    .action((file: string, options: Options) => dumps(file, options, context));
}
