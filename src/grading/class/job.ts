import type { NamedTask } from "../grader.ts";
import type { RosterEntry } from "../roster/roster.ts";
import { type Note, note } from "./note.ts";
import type { Submission } from "./submissions.ts";

/** One row of the report. Where there is no file to grade, `read` rejects with the reason. */
export interface Job<Task extends NamedTask = NamedTask> extends Submission {
  task: Task;
  entry?: RosterEntry<Task>;
  /** `unmatched`: there are files, but we cannot tell which one is to be graded. */
  standing: "found" | "missing" | "unmatched";
  /** How the file was found, unless it was by the very name. */
  match?: Note;
  notes: Note[];
  /** The student's files that were not graded. */
  otherFiles: string[];
  /** One of those, or a free file, may be the work that was meant, so a failure proves nothing about the student. */
  hasRival: boolean;
}

export function jobFor<Task extends NamedTask>(submission: Submission, task: Task, notes: Note[] = []): Job<Task> {
  const hasRival = submission.isRepeated ?? false;
  const repeated = hasRival ? [note("repeated-entry", (m) => m.files.repeatedEntry)] : [];
  return { ...submission, task, standing: "found", notes: [...notes, ...repeated], otherFiles: [], hasRival };
}
