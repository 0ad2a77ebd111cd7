import { type Plan, planForRoster, planForTask } from "../../grading/class/plan.ts";
import { readRoster } from "../../grading/class/roster.ts";
import { loadTask, openFile, pathBeside } from "../../machines/alu1/cli/load-task.ts";
import { type DumpOptions, readDumps } from "../../machines/alu1/grader/tasks/dumps.ts";
import { codesOf, isBuiltIn, type Task, type TaskRules, withRules } from "../../machines/alu1/grader/tasks/task.ts";
import { MAX_TABLE_BYTES } from "../../text/limits.ts";
import type { Context } from "../context.ts";
import { readFields } from "../input.ts";
import { inputError } from "../messages/index.ts";
import { findSubmissions } from "./find-submissions.ts";

export interface ClassOptions extends DumpOptions, TaskRules {
  task?: string;
  dumps?: string;
  roster?: string;
  fields?: string;
}

function commonTask(options: ClassOptions, context: Context): Task | undefined {
  const { dumps, code, base } = options;
  if (dumps !== undefined) {
    const file = openFile(dumps, context, MAX_TABLE_BYTES);
    return { name: file.name, goal: readDumps(file, { code, base, encoding: context.encoding }) };
  }
  const task = options.task === undefined ? undefined : loadTask(options.task, options, context);
  if (task && code && isBuiltIn(task.goal) && !Object.values(codesOf(task)).includes(code)) {
    throw inputError("usage", (m) => m.grade.codeDiffers(code, task.name));
  }
  return task;
}

/** Reads the task or the roster, and pairs it with the submissions. `outputs` are not submissions. */
export async function planClass(
  paths: string[],
  options: ClassOptions,
  outputs: string[],
  context: Context,
): Promise<Plan> {
  const { result, overflow, maxWords, maxCycles, warningsAsFailures } = options;
  const fields =
    options.fields === undefined
      ? {}
      : { fields: await readFields(options.fields, context), fieldsFile: options.fields };
  const flagged = new Map<Task, Task>();
  const withFlags = (task: Task): Task => {
    const ruled =
      flagged.get(task) ??
      withRules({ ...task, ...fields }, { result, overflow, maxWords, maxCycles, warningsAsFailures });
    flagged.set(task, ruled);
    return ruled;
  };
  const submissions = (): ReturnType<typeof findSubmissions> =>
    findSubmissions(paths, [...context.inputs, ...outputs], context);

  const task = commonTask(options, context);
  const { roster } = options;
  if (roster !== undefined) {
    const entries = readRoster(openFile(roster, context, MAX_TABLE_BYTES), {
      defaultTask: task,
      encoding: context.encoding,
      loadTaskFile: (path) => loadTask(pathBeside(path, roster), options, context),
    }).map((entry) => ({ ...entry, task: withFlags(entry.task) }));
    return planForRoster(submissions(), entries);
  }
  if (!task) throw inputError("usage", (m) => m.grade.needsTask);
  const ruled = withFlags(task);
  const plan = planForTask(submissions(), ruled);
  if (plan.jobs.length === 0) throw inputError("no-files", (m) => m.grade.noFiles, { file: paths.join(", ") });
  return plan;
}
