import type { Assignment } from "../../../../grading/grader.ts";
import type { Language } from "../../../../text/language.ts";
import { decode, encode, type NumberCode, showBits, showNumber } from "../../../../text/number-codes.ts";
import { messages } from "../messages/index.ts";
import { answer, type BuiltInTask, fractionScale, LOGIC, resultBits } from "./built-in.ts";
import { casesOf } from "./cases.ts";
import { codesOf, isBuiltIn, resultRegisters, type Task } from "./task.ts";

const DUMP_EXAMPLES = 4;

function isLogic({ operation }: BuiltInTask): boolean {
  return LOGIC.some((each) => each === operation);
}

/** Raw Ax and Bx: the task's numbers in all four sign combinations, or the first rows of the dumps. */
export function exampleOperands({ goal }: Task): [number, number][] {
  if (!isBuiltIn(goal)) return goal.rows.slice(0, DUMP_EXAMPLES).map(({ Ax, Bx }) => [Ax, Bx]);
  const signs = goal.codes.a === "unsigned" ? [1] : [1, -1];
  const [a, b] = goal.numbers;
  return signs.flatMap((p) =>
    signs.map((q): [number, number] => [encode(p * a, goal.codes.a), encode(q * b, goal.codes.b)]),
  );
}

export function taskTitle(goal: BuiltInTask, language: Language): string {
  const m = messages[language];
  if (goal.lab1) return m.assignment.lab1Title(goal.lab1.variant);
  return isLogic(goal)
    ? m.operations[goal.operation]
    : `${m.operations[goal.operation]}, ${m.codes[goal.codes.result]}`;
}

function workedExamples(goal: BuiltInTask, task: Task, language: Language): string[][] {
  const m = messages[language].assignment;
  const { operation, codes, lab1 } = goal;
  const registers = resultRegisters(goal, task);
  const inCode = (value: number, code: NumberCode, bits = 8): string => showBits(encode(value, code, bits), code, bits);
  const rows = exampleOperands(task).map(([Ax, Bx]) => {
    const [a, b] = [decode(Ax, codes.a), decode(Bx, codes.b)];
    const result = answer(goal, a, b) ?? 0;
    const remainder = operation === "div" ? [(a % b) + 0] : [];
    return [
      ...[a, b, result, ...remainder].map(showNumber),
      showBits(Ax, codes.a),
      showBits(Bx, codes.b),
      ...(lab1
        ? [
            `${inCode(a, lab1.operationCode)} + ${inCode(b, lab1.operationCode)} = ${inCode(result, lab1.operationCode)}`,
          ]
        : []),
      ...[result, ...remainder].map((value) => inCode(value, codes.result, resultBits(operation))),
    ];
  });
  const numbers = ["A", "B", m.result, ...(operation === "div" ? [m.remainder] : [])];
  const results = operation === "div" ? registers : [registers.join(".")];
  return [[...numbers, "Ax", "Bx", ...(lab1 ? [m.addedIn(lab1.operationCode)] : []), ...results], ...rows];
}

function ruleStatements(
  { overflow, maxWords, maxCycles, warningsAsFailures, fields }: Task,
  language: Language,
): string[] {
  const m = messages[language].assignment;
  const statements = [
    overflow && m.overflow(overflow),
    maxWords && m.maxWords(maxWords),
    maxCycles && m.maxCycles(maxCycles),
    warningsAsFailures && m.noWarnings,
    fields && m.ownFields,
  ];
  return statements.filter((statement) => typeof statement === "string");
}

export function assignment(task: Task, language: Language): Assignment {
  const m = messages[language].assignment;
  const { goal } = task;
  const codes = codesOf(task);
  const rules = ruleStatements(task, language);
  const count = casesOf(task).operands.length;
  if (!isBuiltIn(goal))
    return { title: task.name, statements: [m.dumps(count, goal.registers.join(", ")), ...rules], worked: [] };
  const [main, second] = resultRegisters(goal, task);
  const statements = [
    m.goals[goal.operation](main, second, fractionScale(codes.result)),
    ...(isLogic(goal) ? [] : [m.codes(codes.a, codes.b, codes.result)]),
    ...(goal.lab1 ? [m.operationCode(goal.lab1.operationCode)] : []),
    ...(["sign-magnitude", "ones"].includes(codes.result) ? [m.bothZeros] : []),
    ...rules,
    m.cases(count, task.overflow ? m.domains.all : (m.domains[goal.operation] ?? m.domains.all)),
  ];
  return { title: taskTitle(goal, language), statements, worked: workedExamples(goal, task, language) };
}
