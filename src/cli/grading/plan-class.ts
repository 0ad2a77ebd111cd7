import type { Plan } from "../../grading/class/plan.ts";
import { planForRoster, planForTask } from "../../grading/class/plan.ts";
import { readRoster, withTasksChanged } from "../../grading/class/roster.ts";
import type { Submission } from "../../grading/class/submissions.ts";
import type { Grader, NamedTask } from "../../grading/grader.ts";
import { MAX_TABLE_BYTES } from "../../text/limits.ts";
import type { Context } from "../context.ts";
import { openFile, pathBeside } from "../input.ts";
import { inputError } from "../messages/index.ts";
import { findSubmissions } from "./find-submissions.ts";

/** What a machine makes of its own flags of `grade`. */
export interface ClassTasks<Task> {
  /** For every submission, or for the rows of the roster that name no task. */
  common?: Task;
  /** Reads a task file that the roster names. */
  loadFile(path: string): Task;
  /** Adds the rules that flags give, which outrank a task's own. */
  withFlags(task: Task): Task;
  /** The flags of which one must be given if there is no roster. */
  flags: string[];
}

export interface ClassFiles {
  /** Files, folders and archives. */
  paths: string[];
  roster?: string;
  /** Files among the paths that are not submissions. */
  skipped: string[];
}

/** Reads the roster, if there is one, and pairs each submission with its task. */
export function planClass<Task extends NamedTask>(
  grader: Grader<Task>,
  tasks: ClassTasks<Task>,
  { paths, roster, skipped }: ClassFiles,
  context: Context,
): Plan<Task> {
  const submissions = (): Submission[] => findSubmissions(paths, [...context.inputs, ...skipped], context);
  if (roster !== undefined) {
    const entries = readRoster(openFile(roster, context, MAX_TABLE_BYTES), {
      builtInTasks: grader.builtInTasks,
      defaultTask: tasks.common,
      encoding: context.encoding,
      loadTaskFile: (path) => tasks.loadFile(pathBeside(path, roster)),
    });
    const flagged = withTasksChanged(entries, (task) => tasks.withFlags(task));
    return planForRoster(submissions(), flagged, grader);
  }
  if (!tasks.common) throw inputError("usage", (m) => m.grade.needsTask(tasks.flags.join(", ")));
  const task = tasks.withFlags(tasks.common);
  const plan = planForTask(submissions(), task);
  if (plan.jobs.length === 0) throw inputError("no-files", (m) => m.grade.noFiles, { file: paths.join(", ") });
  return plan;
}
