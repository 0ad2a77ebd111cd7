import { excerpt, fold } from "../../text/characters.ts";
import { refusal } from "../messages/index.ts";
import type { Task } from "../tasks/task.ts";
import type { RosterEntry } from "./roster.ts";
import { type Submission, unreadable } from "./submissions.ts";

export interface Job extends Submission {
  student?: string;
  task: Task;
}

/** What to grade against what, and the files that the roster does not mention. */
export interface Plan {
  jobs: Job[];
  unlisted: string[];
}

export function planForTask(submissions: Submission[], task: Task): Plan {
  return { jobs: submissions.map((submission) => ({ ...submission, task })), unlisted: [] };
}

function segmentsOf(path: string): string[] {
  const key = fold(path).replaceAll("ё", "e");
  return key
    .split(/[\\/]/)
    .map((name) => name.trim().replace(/\s+/g, " "))
    .filter((name) => name !== "" && name !== "." && name !== "..");
}

/** The names under which a roster may know a file: any tail of its path or of its folder's. */
function pathKeys(segments: string[]): string[] {
  const tails = (path: string[]): string[] => path.map((_, from) => path.slice(from).join("/"));
  return [...tails(segments), ...tails(segments.slice(0, -1))];
}

/** Platforms name a folder `Student Name_123_assignsubmission_file`; people name a file `Student Name.alu`. */
function studentKeys(segments: string[]): string[] {
  return segments.slice(-3).map((name) =>
    name
      .replace(/\.[^. ]*$/, "")
      .replace(/_\d.*/, "")
      .replaceAll("_", " "),
  );
}

function indexBy(submissions: Submission[], keysOf: (segments: string[]) => string[]): Map<string, Set<Submission>> {
  const index = new Map<string, Set<Submission>>();
  for (const submission of submissions) {
    for (const key of keysOf(segmentsOf(submission.fullPath ?? submission.file))) {
      index.set(key, (index.get(key) ?? new Set()).add(submission));
    }
  }
  return index;
}

function narrowed(candidates: Submission[], test: (submission: Submission) => boolean): Submission[] {
  const kept = candidates.filter(test);
  return kept.length > 0 ? kept : candidates;
}

export function planForRoster(submissions: Submission[], roster: RosterEntry[]): Plan {
  const byPath = indexBy(submissions, pathKeys);
  const byStudent = indexBy(submissions, studentKeys);
  const listed = new Set<Submission>();

  const candidatesFor = ({ student, file }: RosterEntry): Submission[] => {
    const own = [...(byStudent.get(segmentsOf(student).join(" ")) ?? [])];
    if (!file) return own;
    const named = byPath.get(segmentsOf(file).join("/")) ?? new Set();
    const both = own.filter((submission) => named.has(submission));
    return both.length > 0 ? both : narrowed([...named], (submission) => submission.file.endsWith(file));
  };
  // A bare name that several rows share, such as lab1.alu, must never get a student a classmate's file.
  const rowsNaming = new Map<string, Set<string>>();
  for (const { file, student } of roster) rowsNaming.set(file, (rowsNaming.get(file) ?? new Set()).add(student));
  const students = new Set(roster.map(({ student }) => segmentsOf(student).join(" ")));
  const isClassmates = (submission: Submission, { student, file }: RosterEntry): boolean => {
    const owners = studentKeys(segmentsOf(submission.file).slice(0, -1)).filter((key) => students.has(key));
    return (
      (rowsNaming.get(file)?.size ?? 0) > 1 && owners.length > 0 && !owners.includes(segmentsOf(student).join(" "))
    );
  };

  const jobs = roster.map((entry): Job => {
    const { student, file, task } = entry;
    const candidates = candidatesFor(entry).filter((submission) => !isClassmates(submission, entry));
    const sources = narrowed(candidates, (each) => /\.(alu|txt)$/i.test(each.file));
    const found = narrowed(sources, (each) => /\.alu$/i.test(each.file));
    if (found.length === 1) {
      listed.add(found[0]);
      return { ...found[0], student, task };
    }
    const some = found
      .slice(0, 3)
      .map((each) => excerpt(each.file, 120))
      .join(", ");
    const fault =
      found.length === 0
        ? refusal("missing-file", (m) => m.roster.missing)
        : refusal("ambiguous-file", (m) => m.roster.ambiguous(found.length, some));
    return { ...unreadable(file || student, fault), student, task };
  });
  return { jobs, unlisted: submissions.filter((submission) => !listed.has(submission)).map(({ file }) => file) };
}
