import { operandText } from "../../../text/number-codes.ts";
import { shellWord } from "../../../text/shell-word.ts";
import { DEFAULT_MAX_CYCLES } from "../model/run.ts";
import { codesOf, cycleLimit, type Task } from "./tasks/task.ts";

/** The `alu1 run` line that shows one case clock by clock. */
export function replayCommand(file: string, task: Task, { Ax, Bx }: { Ax: number; Bx: number }): string {
  const { a, b, result } = codesOf(task);
  const limit = cycleLimit(task);
  const words = [
    `alu1 run ${shellWord(file)} --ax ${operandText(Ax, a)} --bx ${operandText(Bx, b)}`,
    result !== "unsigned" && `--code ${result}`,
    a !== result && `--ax-code ${a}`,
    b !== result && `--bx-code ${b}`,
    task.fieldsFile && `--fields ${shellWord(task.fieldsFile)}`,
    limit === DEFAULT_MAX_CYCLES ? "--trace" : `--max-cycles ${limit}`,
  ];
  return words.filter(Boolean).join(" ");
}
