import { groupBy } from "../../text/collections.ts";
import type { Language } from "../../text/language.ts";
import type { Grader, MachineName, Mark, NamedTask } from "../grader.ts";
import { messages } from "../messages/index.ts";
import type { Verdict } from "../verdict.ts";
import type { Plan } from "./plan.ts";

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
  machine: MachineName;
  language: Language;
  results: Result[];
  /** The machine's own keys for the result with this index. */
  verdictJson(index: number): object;
  /** Groups of files with identical control memory. */
  identical: string[][];
  unlisted: string[];
  caveats: string[];
}

/** The files under each memory key that more than one of them has. */
function findTwins({ jobs }: Plan, marks: readonly Mark[]): Map<string, string[]> {
  const twins = new Map<string, string[]>();
  for (const [key, indexes] of groupBy(marks.keys(), (index) => marks[index].memoryKey)) {
    const files = new Set(indexes.map((index) => jobs[index].file));
    if (key && files.size > 1) twins.set(key, [...files]);
  }
  return twins;
}

/** `marks` are in the order of the plan's jobs. */
export function classReport<Task extends NamedTask, MachineVerdict extends Verdict>(
  grader: Grader<Task, MachineVerdict>,
  plan: Plan<Task>,
  marks: readonly Mark<MachineVerdict>[],
  language: Language,
): ClassReport {
  const { jobs, unlisted, unopened } = plan;
  const twins = findTwins(plan, marks);
  const groupOf = new Map(Array.from(twins.keys(), (key, index) => [key, index + 1]));
  const results = jobs.map(({ file, student, task }, index): Result => {
    const { verdict, memoryKey } = marks[index];
    const replays = grader.replayCommands(verdict, file, task);
    return { file, student, task: task.name, ...verdict, replays, twinGroup: groupOf.get(memoryKey) };
  });
  const tasks = [...new Set(jobs.map(({ task }) => task))];
  const caveats = [
    ...unopened.map(({ file, problem }) => messages[language].unopened(file, problem.text[language])),
    ...new Set(tasks.flatMap((task) => grader.caveats(task, language))),
  ];
  return {
    machine: grader.machine,
    language,
    results,
    verdictJson: (index) => grader.verdictJson(marks[index].verdict, results[index].replays),
    identical: [...twins.values()],
    unlisted,
    caveats,
  };
}
