import { decode, fits, isNegative, type NumberCode } from "../../../../text/number-codes.ts";
import { range } from "../../../../text/numbers.ts";
import { REGISTER_BITS, type StateName } from "../../model/registers.ts";
import { answer, type BuiltInTask, resultBits, type TaskCodes } from "./built-in.ts";
import type { DumpRow, Dumps } from "./dumps.ts";
import { codesOf, isBuiltIn, resultRegisters, type Task } from "./task.ts";

/** Stand-ins for an expected value, far outside any real one. */
export const ANY = 0x40000000;
export const NON_ZERO = ANY + 1;

/** One thing that every case checks: a result, a remainder, an overflow flag, or a column of the dumps. */
export interface Part {
  role: "result" | "remainder" | "overflow" | "dump";
  /** Most significant first. */
  registers: StateName[];
  bits: number;
  /** The code in which `values` are compared. Dumps compare bits, so theirs is unsigned. */
  code: NumberCode;
  values: Int32Array;
  /** A second right value, where either rounding will do. */
  alternatives: Int32Array;
}

/** The cases of a task, simplest first, so that a sweep that is cut short has seen the telling ones. */
export interface Cases {
  /** `Ax << 8 | Bx` */
  operands: Uint16Array;
  parts: Part[];
  /** For dumps, the row behind each case. */
  rows?: DumpRow[];
}

/** 0, 1, −1, 2, −2 and so on. Negative zero comes last: it is no simple example to learn from. */
function bySimplicity(code: NumberCode): number[] {
  const weight = (raw: number): number => {
    const value = decode(raw, code);
    return Object.is(value, -0) ? 1000 : 2 * Math.abs(value) + Number(isNegative(value));
  };
  return range(256).sort((a, b) => weight(a) - weight(b));
}

function part(role: Part["role"], registers: StateName[], bits: number, code: NumberCode, values: Int32Array): Part {
  return { role, registers, bits, code, values, alternatives: values };
}

function builtInCases(goal: BuiltInTask, task: Task): Cases {
  const { operation, codes } = goal;
  const [as, bs] = [codes.a, codes.b].map((code) => bySimplicity(code).filter((raw) => fits(decode(raw, code), code)));
  const operands = new Uint16Array(as.length * bs.length);
  const [results, seconds, flags] = range(3).map(() => new Int32Array(operands.length));
  let count = 0;
  const add = (Ax: number | undefined, Bx: number | undefined): void => {
    if (Ax === undefined || Bx === undefined) return;
    const a = decode(Ax, codes.a) | 0;
    const b = decode(Bx, codes.b) | 0;
    const result = answer(goal, a, b);
    if (result === undefined && !task.overflow) return;
    operands[count] = (Ax << 8) | Bx;
    results[count] = result ?? ANY;
    flags[count] = result === undefined ? NON_ZERO : 0;
    if (operation === "div") seconds[count] = result === undefined ? ANY : a % b;
    if (operation === "fmul") seconds[count] = answer(goal, a, b, Math.floor) ?? ANY;
    count++;
  };
  for (let outer = 0; outer < 256; outer++) {
    for (let inner = 0; inner < outer; inner++) add(as[outer], bs[inner]);
    for (let inner = 0; inner <= outer; inner++) add(as[inner], bs[outer]);
  }

  const registers = resultRegisters(goal, task);
  const main = part(
    "result",
    operation === "div" ? [registers[0]] : registers,
    resultBits(operation),
    codes.result,
    results,
  );
  const parts = [operation === "fmul" ? { ...main, alternatives: seconds } : main];
  if (operation === "div") parts.push(part("remainder", [registers[1]], 8, codes.result, seconds));
  if (task.overflow) parts.push(part("overflow", [task.overflow], REGISTER_BITS[task.overflow], "unsigned", flags));
  return { operands: operands.subarray(0, count), parts };
}

function dumpCases(dumps: Dumps, codes: TaskCodes): Cases {
  const order = bySimplicity(codes.a);
  const rank = range(256).map((raw) => order.indexOf(raw));
  const rows = [...dumps.rows].sort((p, q) => Math.max(rank[p.Ax], rank[p.Bx]) - Math.max(rank[q.Ax], rank[q.Bx]));
  const column = (name: StateName): Int32Array => Int32Array.from(rows, (row) => row[name] ?? ANY);
  return {
    operands: Uint16Array.from(rows, ({ Ax, Bx }) => (Ax << 8) | Bx),
    parts: dumps.registers.map((name) => part("dump", [name], REGISTER_BITS[name], "unsigned", column(name))),
    rows,
  };
}

let latest: { task: Task; cases: Cases } | undefined;

/** Keeps the latest task's cases: a class, and a student's edits, ask for the same ones again and again. */
export function casesOf(task: Task): Cases {
  if (latest?.task !== task) {
    latest = {
      task,
      cases: isBuiltIn(task.goal) ? builtInCases(task.goal, task) : dumpCases(task.goal, codesOf(task)),
    };
  }
  return latest.cases;
}
