import type { Outline, OutlineLine } from "../../../../grading/grader.ts";
import { excerpt, splitLines } from "../../../../text/characters.ts";
import type { UnencodedProgram } from "../../assembler/assemble.ts";
import { writesTo } from "../../model/operations.ts";
import type { StateName } from "../../model/registers.ts";
import type { ControlMemory } from "../../model/word.ts";
import { isBuiltIn, resultRegisters, type Task } from "../tasks/task.ts";
import { followRun } from "./origins.ts";
import { flowOf, type WordFlow } from "./steps.ts";

// Two programs are alike if, on each of these operand pairs, every result and every condition tested is made by the
// same micro-operations from the same inputs. Labels, independent order and idle words cannot change that.

const EDGE_PAIRS = [0x0000, 0x0080, 0x8001, 0xffff];
/** In every pair of signs, the first is once larger and once smaller than the second. */
const MIXED_PAIRS = [0x6b0d, 0x1659, 0x5d92, 0x23e7, 0xd30b, 0x9c75, 0xee99, 0x8bd4];
const SAMPLE_PAIRS = [...EDGE_PAIRS, ...MIXED_PAIRS];
const LONGEST_LINE = 120;

/** The registers that the task looks at. A program that leaves its result elsewhere is followed to C and D. */
export function outputsOf(task: Task, memory: ControlMemory): StateName[] {
  const { goal, overflow } = task;
  const named = isBuiltIn(goal) ? [...resultRegisters(goal, task), ...(overflow ? [overflow] : [])] : goal.registers;
  const writesOne = memory.some(({ ops }) => ops.some((op) => named.some((name) => writesTo(op, name))));
  return writesOne ? named : ["C", "D"];
}

/** Gives the key, and each word's steps marked as needed or not. */
function follow(memory: ControlMemory, task: Task): { key: string; flows: WordFlow[] } {
  const program = { memory, flows: memory.map(flowOf), outputs: outputsOf(task, memory) };
  const hashes = SAMPLE_PAIRS.map((pair) => followRun(program, pair >> 8, pair & 255));
  return { key: hashes.join(), flows: program.flows };
}

export function outlineKey(memory: ControlMemory, task: Task): string {
  return follow(memory, task).key;
}

/** How many micro-operations no result and no test depends on. */
export function idleOpCount(memory: ControlMemory, task: Task): number {
  const idle = follow(memory, task).flows.flatMap(({ steps }) => {
    const needed = new Set(steps.filter(({ isNeeded }) => isNeeded).map(({ op }) => op));
    return [...new Set(steps.map(({ op }) => op))].filter((op) => !needed.has(op));
  });
  return idle.length;
}

export function outlineOf(source: string, { memory, lines }: UnencodedProgram, task: Task): Outline {
  const { key, flows } = follow(memory, task);
  const texts = splitLines(source);
  const outlined = memory.flatMap(({ ops, units, condition }, address): OutlineLine[] => {
    const line = lines[address];
    if (line === null) return [];
    const { steps, test } = flows[address];
    const working = ops.filter((op) => op === units.stop || steps.some((step) => step.op === op && step.isNeeded));
    const action = [...working, ...(test?.isNeeded ? [condition] : [])].join();
    // Comments are padded into a column, which would not fit beside another program.
    const text = texts[line - 1].text.trim().replace(/\s+/g, " ");
    return [{ line, text: excerpt(text, LONGEST_LINE), action }];
  });
  return { key, lines: outlined };
}
