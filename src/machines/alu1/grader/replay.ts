import { operandText } from "../../../text/number-codes.ts";
import { shellWord } from "../../../text/shell-word.ts";
import { DEFAULT_MAX_CYCLES } from "../model/run.ts";
import type { TaskCodes } from "./tasks/built-in.ts";
import { codesOf, cycleLimit, type Task } from "./tasks/task.ts";

/** The flags of `alu1 run` that give these codes. */
export function codeFlags({ a, b, result }: TaskCodes): string[] {
  const flags = [
    result !== "unsigned" && `--code ${result}`,
    a !== result && `--ax-code ${a}`,
    b !== result && `--bx-code ${b}`,
  ];
  return flags.filter((flag) => flag !== false);
}

/** The `alu1 run` line that shows one case clock by clock. */
export function replayCommand(file: string, task: Task, { Ax, Bx }: { Ax: number; Bx: number }): string {
  const codes = codesOf(task);
  const limit = cycleLimit(task);
  const words = [
    `alu1 run ${shellWord(file)} --ax ${operandText(Ax, codes.a)} --bx ${operandText(Bx, codes.b)}`,
    ...codeFlags(codes),
    task.fieldsFile && `--fields ${shellWord(task.fieldsFile)}`,
    limit === DEFAULT_MAX_CYCLES ? "--trace" : `--max-cycles ${limit}`,
  ];
  return words.filter(Boolean).join(" ");
}
