import type { Content } from "../../grading/class/marking.ts";
import { mark } from "../../grading/class/marking.ts";
import type { Grader, Mark, NamedTask } from "../../grading/grader.ts";
import type { Coverage, Verdict } from "../../grading/verdict.ts";
import type { Language } from "../../text/language.ts";

/** The result of the live check. A machine may add what its picture of the cases needs. */
export interface Proof<MachineVerdict extends Verdict = Verdict> {
  verdict: MachineVerdict;
  coverage?: Coverage;
}

/** All that a machine's grading worker does. */
export interface Prover<Task extends NamedTask = NamedTask, MachineProof extends Proof = Proof> {
  grader: Grader<Task, MachineProof["verdict"]>;
  prove(source: string, task: Task, language: Language): MachineProof;
}

/** The open program to prove, or a student's file to mark. */
export type Work = { source: string } | { content: Content };

export interface Question<Task> {
  work: Work;
  language: Language;
  /** Sent only when it changes, since the worker keeps its cases. */
  task?: Task;
}

export function answerQuestion<Task extends NamedTask>(
  prover: Prover<Task>,
  work: Work,
  task: Task,
  language: Language,
): Proof | Mark {
  if ("source" in work) return prover.prove(work.source, task, language);
  return mark(prover.grader, work.content, task, { language });
}

/** The whole of a machine's worker file. */
export function answerQuestions<Task extends NamedTask>(prover: Prover<Task>): void {
  let task: Task;
  self.addEventListener("message", ({ data }: MessageEvent<Question<Task>>) => {
    task = data.task ?? task;
    self.postMessage(answerQuestion(prover, data.work, task, data.language));
  });
}
