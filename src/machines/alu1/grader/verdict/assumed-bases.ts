import type { Finding } from "../../../../grading/verdict.ts";
import type { Language } from "../../../../text/language.ts";
import { messages } from "../messages/index.ts";
import { isBuiltIn, type Task } from "../tasks/task.ts";

/** When a case fails, the dumps may be at fault: a spreadsheet turns `00000101` into `101`. */
export function assumedBases({ goal }: Task, language: Language): Finding[] {
  if (isBuiltIn(goal) || !goal.assumed) return [];
  const { base, columns } = goal.assumed;
  return [{ code: "assumed-base", message: messages[language].findings.assumedBase(columns.join(", "), base) }];
}
