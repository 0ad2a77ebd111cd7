import { type Plan, planForRoster, planForTask } from "../../grading/class/plan.ts";
import { readRoster, withTasksChanged } from "../../grading/class/roster.ts";
import {
  byName,
  checkClassSize,
  isLitter,
  isZipName,
  type Submission,
  unreadable,
  zipSubmissions,
} from "../../grading/class/submissions.ts";
import type { Grader, NamedTask } from "../../grading/grader.ts";
import type { Verdict } from "../../grading/verdict.ts";
import { InputError } from "../../text/input-error.ts";
import { MAX_TEXT_BYTES, MEBIBYTE, tooLarge } from "../../text/limits.ts";
import type { NamedBytes } from "../../text/named-bytes.ts";
import { MAX_ZIP_BYTES } from "../../text/zip.ts";
import { type GivenFile, readBytes } from "../files.ts";
import { openAmong } from "../given-files.ts";
import { inputError } from "../messages/index.ts";
import type { ClassTerms } from "../state/workspace.ts";

/** A page cannot come back to a file at will, so it holds the whole class in memory. */
export const MAX_CLASS_BYTES = 512 * MEBIBYTE;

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

/** `rosterFiles` is the roster, then the files that it names. */
export function planClass<Task extends NamedTask>(
  grader: Grader<Task>,
  terms: ClassTerms<Task, Verdict>,
  submissions: Submission[],
  rosterFiles: readonly NamedBytes[],
): Plan<Task> {
  const [roster] = rosterFiles;
  if (!roster) {
    if (!terms.task) throw inputError("no-task", (m) => m.classroom.needsTask);
    return planForTask(submissions, terms.complete(terms.task));
  }
  const open = openAmong(rosterFiles);
  const entries = readRoster(roster, {
    builtInTasks: grader.builtInTasks,
    defaultTask: terms.task,
    loadTaskFile: (path) => terms.readTaskFile(open(path, roster.name, MAX_TEXT_BYTES), open),
  });
  const completed = withTasksChanged(entries, (task) => terms.complete(task));
  return planForRoster(submissions, completed, grader);
}
