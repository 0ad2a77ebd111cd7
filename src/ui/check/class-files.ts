import { type Plan, planForRoster, planForTask } from "../../grading/class/plan.ts";
import { readRoster } from "../../grading/class/roster.ts";
import {
  byName,
  checkClassSize,
  isLitter,
  isZipName,
  type Submission,
  unreadable,
  zipSubmissions,
} from "../../grading/class/submissions.ts";
import type { Task } from "../../machines/alu1/grader/tasks/task.ts";
import { readTaskFile } from "../../machines/alu1/grader/tasks/task-file.ts";
import type { FieldTable } from "../../machines/alu1/model/field-table.ts";
import { openAmong } from "../../machines/alu1/ui/state/task-choice.ts";
import { InputError } from "../../text/input-error.ts";
import { MAX_TEXT_BYTES, MEBIBYTE, tooLarge } from "../../text/limits.ts";
import type { NamedBytes } from "../../text/named-bytes.ts";
import { MAX_ZIP_BYTES } from "../../text/zip.ts";
import { type GivenFile, readBytes } from "../files.ts";
import { inputError } from "../messages/index.ts";

/** A page cannot come back to a file at will, so it holds the whole class in memory. */
const MAX_CLASS_BYTES = 512 * MEBIBYTE;

export async function submissionsIn(given: readonly GivenFile[]): Promise<Submission[]> {
  const files = given.filter(({ path }) => !isLitter(path));
  checkClassSize(files.length);
  const submissions: Submission[] = [];
  let total = 0;
  for (const { path, file } of files) {
    const bytes = await readBytes(file, isZipName(path) ? MAX_ZIP_BYTES : MAX_TEXT_BYTES).catch((error) => error);
    if (bytes instanceof InputError) submissions.push(unreadable(path, bytes));
    else if (isZipName(path)) submissions.push(...zipSubmissions(path, () => bytes));
    else submissions.push({ file: path, read: () => bytes });
    total += bytes.length ?? 0;
    if (total > MAX_CLASS_BYTES) throw tooLarge(MAX_CLASS_BYTES, path);
    checkClassSize(submissions.length);
  }
  return submissions.sort(byName);
}

function pairUp(submissions: Submission[], rosterFiles: readonly NamedBytes[], task: Task | undefined): Plan {
  const [roster] = rosterFiles;
  if (roster) {
    const open = openAmong(rosterFiles);
    const loadTaskFile = (path: string): Task => readTaskFile(open(path, roster.name, MAX_TEXT_BYTES), { open });
    return planForRoster(submissions, readRoster(roster, { defaultTask: task, loadTaskFile }));
  }
  if (!task) throw inputError("no-task", (m) => m.classroom.needsTask);
  return planForTask(submissions, task);
}

/** `rosterFiles` is the roster, then the files that it names. `fields` serves the tasks that have no table. */
export function planClass(
  submissions: Submission[],
  rosterFiles: readonly NamedBytes[],
  task: Task | undefined,
  fields: FieldTable | undefined,
): Plan {
  const { jobs, ...leftOut } = pairUp(submissions, rosterFiles, task);
  const withFields = new Map(jobs.map(({ task }) => [task, { fields, ...task }]));
  return { jobs: jobs.map((job) => ({ ...job, task: withFields.get(job.task) ?? job.task })), ...leftOut };
}
