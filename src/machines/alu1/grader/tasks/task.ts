import { excerpt } from "../../../../text/characters.ts";
import type { FieldTable } from "../../model/field-table.ts";
import { REGISTER_BITS, registerNamed, type StateName } from "../../model/registers.ts";
import { DEFAULT_MAX_CYCLES } from "../../model/run.ts";
import { inputError } from "../messages/index.ts";
import { type BuiltInTask, sameCode, type TaskCodes } from "./built-in.ts";
import type { Dumps } from "./dumps.ts";

/** What a teacher may add to a task. */
export interface TaskRules {
  /** Where the result is, and its second part; C and D unless given. */
  result?: StateName[];
  /** Must be non-zero exactly when the result does not fit. */
  overflow?: StateName;
  maxWords?: number;
  maxCycles?: number;
  warningsAsFailures?: boolean;
}

/** Plain data, so that it can go to a worker. */
export interface Task extends TaskRules {
  /** A built-in id or a file's name, for reports. */
  name: string;
  goal: BuiltInTask | Dumps;
  /** How many steps of a hint a student may have; all unless given. */
  hints?: number;
  fields?: FieldTable;
  /** The file that holds `fields`, for the command that replays a case. */
  fieldsFile?: string;
}

export function isBuiltIn(goal: Task["goal"]): goal is BuiltInTask {
  return "operation" in goal;
}

export function taskOf(goal: BuiltInTask): Task {
  return { name: goal.id, goal };
}

export function codesOf({ goal }: Task): TaskCodes {
  return isBuiltIn(goal) ? goal.codes : sameCode(goal.code ?? "unsigned");
}

/** A run may go past the task's limit on clocks, so that a slow program is told apart from an endless one. */
export function cycleLimit({ goal, maxCycles = 0 }: Task): number {
  const bounds = isBuiltIn(goal) ? [] : goal.rows;
  return bounds.reduce((most, row) => Math.max(most, row.cycles ?? 0), Math.max(DEFAULT_MAX_CYCLES, maxCycles));
}

export function stateRegister(name: string): StateName {
  const register = registerNamed(name);
  if (register && register !== "Ax" && register !== "Bx") return register;
  throw inputError("unknown-register", (m) => m.unknownRegister(excerpt(name)));
}

/** One register, or two for a product or a quotient with its remainder. */
export function resultRegisters({ operation }: BuiltInTask, { result }: TaskRules): StateName[] {
  return (result ?? (["C", "D"] as StateName[])).slice(0, operation === "mul" || operation === "div" ? 2 : 1);
}

/** Adds the rules that are given, and refuses those that the task cannot have. */
export function withRules(task: Task, rules: TaskRules): Task {
  const given = Object.entries(rules).filter(([, value]) => value !== undefined);
  const ruled: Task = { ...task, ...Object.fromEntries(given) };
  const { goal, result, overflow } = ruled;
  if (!isBuiltIn(goal)) {
    if (result || overflow) throw inputError("bad-task", (m) => m.dumpsNameRegisters);
    return ruled;
  }
  const registers = resultRegisters(goal, ruled);
  const needed = resultRegisters(goal, {}).length;
  const areBytes = registers.every((name) => REGISTER_BITS[name] === 8);
  if (!areBytes || new Set(registers).size < needed || (result?.length ?? 0) > 2) {
    throw inputError("bad-task", (m) => m.badResultRegisters(goal.id, needed));
  }
  if (overflow && registers.includes(overflow)) throw inputError("bad-task", (m) => m.overflowIsResult(overflow));
  return ruled;
}
