import type { Mark, Marker } from "../../../grading/grader.ts";
import { errorVerdict } from "../../../grading/verdict.ts";
import type { Language } from "../../../text/language.ts";
import { decodeSource } from "../assembler/source-file.ts";
import type { ControlMemory } from "../model/word.ts";
import { gradeSource } from "./grade.ts";
import { advise } from "./hints/advise.ts";
import { outlineOf } from "./likeness/outline.ts";
import { messages } from "./messages/index.ts";
import type { Task } from "./tasks/task.ts";
import type { Alu1Verdict } from "./verdict/verdict.ts";

/** Of the micro-operations and not of their codes, since two programs may have different field tables. */
function memoryKeyOf(memory: ControlMemory): string {
  return memory.map(({ ops, condition, inverted, target }) => [...ops, condition, Number(inverted), target]).join(";");
}

export function markSource(source: string, task: Task, language: Language): Mark<Alu1Verdict> {
  const { verdict, assembly } = gradeSource(source, task, language);
  if (verdict.verdict === "error") return { verdict, memoryKey: "" };
  const notes = assembly.hasOwnFields ? [{ code: "own-fields", message: messages[language].caveats.ownFields }] : [];
  return { verdict, memoryKey: memoryKeyOf(assembly.memory), outline: outlineOf(source, assembly, task), notes };
}

/** Apart from the grader, so that a worker loads no examples. */
export const marker: Marker<Task, Alu1Verdict> = { readSource: decodeSource, grade: markSource, advise, errorVerdict };
