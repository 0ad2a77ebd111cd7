import { excerpt, fold } from "../../text/characters.ts";
import type { Grader, NamedTask } from "../grader.ts";
import { inputError } from "../messages/index.ts";
import type { RosterEntry } from "./roster.ts";
import { type Submission, unreadable } from "./submissions.ts";
import { type Unopened, unopenedAmong } from "./unopened.ts";

export interface Job<Task extends NamedTask = NamedTask> extends Submission {
  student?: string;
  task: Task;
}

/** What to grade against what, and the files that the roster does not mention. */
export interface Plan<Task extends NamedTask = NamedTask> {
  jobs: Job<Task>[];
  unlisted: string[];
  /** Those of the unlisted that cannot be read. */
  unopened: Unopened[];
}

export function planForTask<Task extends NamedTask>(submissions: Submission[], task: Task): Plan<Task> {
  return { jobs: submissions.map((submission) => ({ ...submission, task })), unlisted: [], unopened: [] };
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

/** The same key whichever name comes first, and whatever separates them. */
function nameKey(name: string): string {
  return segmentsOf(name)
    .flatMap((part) => part.split(/[ ._]/))
    .filter((word) => word !== "")
    .sort()
    .join(" ");
}

/** A roster has «Фамилия Имя Отчество» where a platform has only the first two. */
function shortNameKey(name: string): string {
  return nameKey(name.replace(/^(\S+\s+\S+)\s+\S+(ич|вна|чна)$/i, "$1"));
}

/** Platforms name a folder `Student Name_123_assignsubmission_file`; people name a file `Student Name.alu`. */
function studentKeys(segments: string[]): string[] {
  const names = [...segments.slice(-3, -1), segments.at(-1)?.replace(/\.[^. ]*$/, "") ?? ""];
  return names
    .flatMap((name) => [name, name.replace(/_\d.*/, "")])
    .map(nameKey)
    .filter((key) => key !== "");
}

function indexBy<T>(items: T[], keysOf: (item: T) => string[]): Map<string, Set<T>> {
  const index = new Map<string, Set<T>>();
  for (const item of items) for (const key of keysOf(item)) index.set(key, (index.get(key) ?? new Set()).add(item));
  return index;
}

function narrowed(candidates: Submission[], test: (submission: Submission) => boolean): Submission[] {
  const kept = candidates.filter(test);
  return kept.length > 0 ? kept : candidates;
}

/** A folder may hold a report beside the source. */
function likeliestSources(candidates: Submission[], endings: readonly string[]): Submission[] {
  for (const ending of endings) {
    const sources = candidates.filter(({ file }) => file.toLowerCase().endsWith(ending));
    if (sources.length > 0) return sources;
  }
  return candidates;
}

/** Gives the files that fit a row of this roster; exactly one is a match. */
function fileFinder(
  submissions: Submission[],
  roster: RosterEntry[],
  sourceEndings: readonly string[],
): (entry: RosterEntry) => Submission[] {
  const pathOf = ({ fullPath, file }: Submission): string[] => segmentsOf(fullPath ?? file);
  const byPath = indexBy(submissions, (submission) => pathKeys(pathOf(submission)));
  const byStudent = indexBy(submissions, (submission) => studentKeys(pathOf(submission)));
  const pathKey = (file: string): string => segmentsOf(file).join("/");
  const students = [...new Set(roster.map(({ student }) => student))];
  const namesakes = indexBy(students, (student) => [shortNameKey(student)]);
  const filesOf = (student: string): Submission[] => {
    const short = shortNameKey(student);
    const isOnly = namesakes.get(short)?.size === 1;
    return [...(byStudent.get(nameKey(student)) ?? (isOnly ? byStudent.get(short) : undefined) ?? [])];
  };
  const owned = new Set(students.flatMap(filesOf));
  const namers = indexBy(roster, ({ file }) => [pathKey(file)]);
  const isShared = (file: string): boolean =>
    new Set(Array.from(namers.get(pathKey(file)) ?? [], ({ student }) => student)).size > 1;

  // Kept by name, since every row may give the same one.
  const byNameAlone = new Map<string, Submission[]>();
  const findByNameAlone = (file: string): Submission[] => {
    const named = [...(byPath.get(pathKey(file)) ?? [])];
    // Where each student has a file of this name, one who has none must not be given someone else's.
    if (isShared(file) && named.some((submission) => owned.has(submission))) return [];
    return likeliestSources(
      narrowed(named, (submission) => submission.file.endsWith(file)),
      sourceEndings,
    );
  };

  return ({ student, file }) => {
    const named = byPath.get(pathKey(file));
    const own = filesOf(student).filter((submission) => !file || named?.has(submission));
    if (own.length > 0 || !file) return likeliestSources(own, sourceEndings);
    const found = byNameAlone.get(file) ?? findByNameAlone(file);
    byNameAlone.set(file, found);
    return found;
  };
}

export function planForRoster<Task extends NamedTask>(
  submissions: Submission[],
  roster: RosterEntry<Task>[],
  grader: Grader<Task>,
): Plan<Task> {
  const filesFor = fileFinder(submissions, roster, grader.sourceEndings);
  const listed = new Set<Submission>();
  const jobs = roster.map((entry): Job<Task> => {
    const { student, file, task } = entry;
    const found = filesFor(entry);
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
        ? inputError("missing-file", (m) => (file ? m.roster.missing : m.roster.nothingNamed))
        : inputError("ambiguous-file", (m) => m.roster.ambiguous(found.length, some));
    return { ...unreadable(file || student, fault), student, task };
  });
  const unlisted = submissions.filter((submission) => !listed.has(submission));
  return { jobs, unlisted: unlisted.map(({ file }) => file), unopened: unopenedAmong(unlisted, grader) };
}
