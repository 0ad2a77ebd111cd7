import { excerpt, tidy } from "../../../../text/characters.ts";
import { decode, type NumberCode } from "../../../../text/number-codes.ts";
import { conditionNamed } from "../../assembler/condition-name.ts";
import { parseOperand } from "../../grader/operands.ts";
import { holds, isFlag } from "../../model/conditions.ts";
import { largestValue, type RegisterName, type Registers, registerNamed } from "../../model/registers.ts";
import { inputError } from "../messages/index.ts";

/** What a breakpoint waits for. */
export interface StopCondition {
  text: string;
  isMet: (before: Registers, after: Registers) => boolean;
}

type Comparison = (left: number, right: number) => boolean;

const COMPARISONS: [string[], Comparison][] = [
  [["=", "=="], (left, right) => left === right],
  [["≠", "!=", "<>"], (left, right) => left !== right],
  [["<"], (left, right) => left < right],
  [[">"], (left, right) => left > right],
  [["≤", "<="], (left, right) => left <= right],
  [["≥", ">="], (left, right) => left >= right],
];

interface Subject {
  read: (registers: Registers) => number;
  /** As it is now: a register takes the code of what is copied into it. */
  code: () => NumberCode;
  largest: number;
}

function subjectNamed(name: string, codeOf: (name: RegisterName) => NumberCode): Subject {
  const register = registerNamed(name);
  if (register) return { read: (all) => all[register], code: () => codeOf(register), largest: largestValue(register) };
  const flag = conditionNamed(name);
  if (flag && isFlag(flag)) return { read: (all) => Number(holds(flag, all)), code: () => "unsigned", largest: 1 };
  throw inputError("bad-watch", (m) => m.watch.unknownName(excerpt(name)));
}

/** Reads `CT = 4` or `C changes`. A comparison fires as it becomes true, so that a run can go on past it. */
export function parseCondition(written: string, codeOf: (name: RegisterName) => NumberCode): StopCondition {
  const text = tidy(written).trim().replace(/\s+/g, " ");
  const changing = /^(\S+) (?:changes|меняется|изменяется|изменится)$/i.exec(text);
  if (changing) {
    const { read } = subjectNamed(changing[1], codeOf);
    return { text, isMet: (before, after) => read(before) !== read(after) };
  }
  const [, name, sign, number] = /^([^\s=<>!≠≤≥]+) ?([=<>!≠≤≥]+) ?(.+)$/.exec(text) ?? [];
  const compare = COMPARISONS.find(([signs]) => signs.includes(sign))?.[1];
  if (!compare) throw inputError("bad-watch", (m) => m.watch.badForm);
  const { read, code, largest } = subjectNamed(name, codeOf);
  const raw = parseOperand(number, code());
  const wanted = decode(raw, code());
  if (raw > largest) throw inputError("bad-watch", (m) => m.watch.tooLarge(name, largest));
  const isTrue = (registers: Registers): boolean => compare(decode(read(registers), code()), wanted);
  return { text, isMet: (before, after) => isTrue(after) && !isTrue(before) };
}
