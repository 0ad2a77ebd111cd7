import { decodeSource } from "../../machines/alu1/assembler/source-file.ts";
import { caveats, gradeSource } from "../../machines/alu1/grader/grade.ts";
import { messages } from "../../machines/alu1/grader/messages/index.ts";
import { replayCommand } from "../../machines/alu1/grader/replay.ts";
import type { Task } from "../../machines/alu1/grader/tasks/task.ts";
import { errorVerdict, type Verdict } from "../../machines/alu1/grader/verdict/verdict.ts";
import type { Encoding } from "../../text/decode.ts";
import { type Problem, problemOf } from "../../text/input-error.ts";
import type { Language } from "../../text/language.ts";
import type { Job, Plan } from "./plan.ts";

/** A stray file can get hundreds of errors, and a class's report needs only the first few. */
export const MAX_DIAGNOSTICS_A_FILE = 20;

/** A file's bytes, or why there are none. Plain data, so that it can go to a worker. */
export type Content = Uint8Array | Problem;

export interface Marked {
  verdict: Verdict;
  /** The same for identical control memories; empty if it did not assemble. */
  memoryKey: string;
}

export interface Result extends Verdict {
  file: string;
  student?: string;
  task: string;
  /** The command for each counterexample. */
  replays: string[];
  /** From 1: which group of identical control memories it is in, if any. */
  twinGroup?: number;
}

export interface ClassReport {
  language: Language;
  results: Result[];
  /** Groups of files with identical control memory. */
  identical: string[][];
  unlisted: string[];
  caveats: string[];
}

export function contentOf(job: Job): Content {
  try {
    return job.read();
  } catch (error) {
    return problemOf(error);
  }
}

function unread({ code, text }: Problem, language: Language): Marked {
  const start = { line: 1, column: 1, from: 0, to: 0 };
  return { verdict: errorVerdict([{ severity: "error", code, message: text[language], ...start }]), memoryKey: "" };
}

export function mark(content: Content, task: Task, language: Language, encoding?: Encoding): Marked {
  if (!(content instanceof Uint8Array)) return unread(content, language);
  try {
    const { verdict, assembly } = gradeSource(decodeSource(content, encoding), task, language);
    const diagnostics = verdict.diagnostics.slice(0, MAX_DIAGNOSTICS_A_FILE);
    return { verdict: { ...verdict, diagnostics }, memoryKey: assembly.words.join() };
  } catch (error) {
    return unread(problemOf(error), language);
  }
}

/** Indexes of jobs with each task's together, so that its cases are built once. */
export function gradingOrder(jobs: readonly Job[]): number[] {
  const byTask = new Map<Task, number[]>();
  jobs.forEach(({ task }, index) => {
    if (!byTask.get(task)?.push(index)) byTask.set(task, [index]);
  });
  return [...byTask.values()].flat();
}

export function classReport(plan: Plan, marks: readonly Marked[], language: Language): ClassReport {
  const { jobs, unlisted, unopened } = plan;
  const filesByMemory = new Map<string, Set<string>>();
  marks.forEach(({ memoryKey }, index) => {
    if (memoryKey) filesByMemory.set(memoryKey, (filesByMemory.get(memoryKey) ?? new Set()).add(jobs[index].file));
  });
  const twins = [...filesByMemory].filter(([, files]) => files.size > 1);
  const groupOf = new Map(twins.map(([key], index) => [key, index + 1]));
  const results = jobs.map(({ file, student, task }, index): Result => {
    const { verdict, memoryKey } = marks[index];
    const replays = verdict.counterexamples.map((example) => replayCommand(file, task, example));
    return { file, student, task: task.name, ...verdict, replays, twinGroup: groupOf.get(memoryKey) };
  });
  const tasks = [...new Set(jobs.map(({ task }) => task))];
  const notes = [
    ...unopened.map(({ file, problem }) => messages[language].caveats.unopened(file, problem.text[language])),
    ...new Set(tasks.flatMap((task) => caveats(task, language))),
  ];
  return { language, results, identical: twins.map(([, files]) => [...files]), unlisted, caveats: notes };
}
