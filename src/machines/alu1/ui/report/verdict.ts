import { summaryLine } from "../../../../grading/reports/wording.ts";
import { table, text } from "../../../../synthesis/report/document.ts";
import { type Remark, remarksOf } from "../../../../text/diagnostic.ts";
import { describeProblem, type Reading } from "../../../../text/input-error.ts";
import type { Language } from "../../../../text/language.ts";
import { messages as textMessages } from "../../../../text/messages/index.ts";
import { showValue } from "../../../../text/number-codes.ts";
import type { ReportPart } from "../../../../ui/report/report.ts";
import type { Assembly } from "../../assembler/assemble.ts";
import { caveats } from "../../grader/grade.ts";
import { casesOf } from "../../grader/tasks/cases.ts";
import { codesOf, type Task } from "../../grader/tasks/task.ts";
import type { Alu1Verdict, FailingPair } from "../../grader/verdict/verdict.ts";
import { messages } from "./messages/index.ts";
import { partName, withItsCode } from "./number-labels.ts";

/** A message marks code with backticks, which look like a misprint on paper. */
function prose(message: string, language: Language): ReportPart {
  return text(message.replace(/`([^`]*)`/g, (_, code) => messages[language].quoted(code)));
}

function remarks(diagnostics: readonly Remark[], language: Language): ReportPart[] {
  const { severity } = textMessages[language];
  return diagnostics.map(({ line, severity: kind, message }) =>
    prose(messages[language].verdict.remark(line, severity[kind], message), language),
  );
}

/** A row for each wrong register. A case that fails by how it ends is told of in the findings. */
function wrongCases(examples: readonly FailingPair[], task: Task, language: Language): ReportPart[] {
  const m = messages[language];
  const codes = codesOf(task);
  const names = new Map(casesOf(task).parts.map((part) => [part.registers.join("."), partName(part, codes, language)]));
  const rows = examples
    .filter(({ outcome }) => outcome === "wrong")
    .flatMap(({ Ax, Bx, comparisons }) => {
      const operands = [showValue(Ax, codes.a), showValue(Bx, codes.b)];
      const wrong = comparisons.filter(({ isRight }) => !isRight);
      return wrong.map(({ name, actual, expected }) => [...operands, names.get(name) ?? name, actual, expected]);
    });
  const operandNames = [withItsCode("Ax", codes.a, language), withItsCode("Bx", codes.b, language)];
  const header = [...operandNames, m.result.register, m.result.actual, m.result.expected];
  return rows.length > 0 ? [text(m.verdict.wrongCases), table(header, rows)] : [];
}

export function verdictParts(
  { value: task, problem }: Reading<Task | undefined>,
  assembly: Assembly,
  verdict: Alu1Verdict | undefined,
  language: Language,
): ReportPart[] {
  const m = messages[language].verdict;
  const headline = (sentence: string, isRight = false): ReportPart => ({ kind: "verdict", text: sentence, isRight });
  const notes = remarks(remarksOf(assembly), language);
  if (assembly.memory.length === 0) return [headline(m.doesNotAssemble), ...notes];
  if (problem) return [headline(m.badTask), prose(describeProblem(problem, language), language), ...notes];
  if (!task || !verdict) return [headline(m.noTask), ...notes];
  return [
    verdict.verdict === "pass" ? headline(m.pass, true) : headline(m.fail),
    text(summaryLine(verdict, language)),
    ...verdict.findings.map(({ message }) => prose(message, language)),
    ...wrongCases(verdict.counterexamples, task, language),
    ...notes,
    ...caveats(task, language).map(text),
  ];
}
