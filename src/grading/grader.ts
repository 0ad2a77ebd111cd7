import type { Encoding } from "../text/decode.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import type { InputError } from "../text/input-error.ts";
import type { Language } from "../text/language.ts";
import type { Verdict } from "./verdict.ts";

export interface MachineName {
  /** The name of its folder, as in `alu1`. */
  id: string;
  /** For people, as in `ALU-1`. */
  title: string;
}

/** All that the frames know of a task. The rest is the machine's, and is plain data so that it can go to a worker. */
export interface NamedTask {
  /** A built-in id or a file's name, for reports. */
  name: string;
}

/** A task as a student needs it. */
export interface Assignment {
  title: string;
  statements: string[];
  /** A header, then a row for each worked example. */
  worked: string[][];
}

/** The tasks that a roster can name without a file. */
export interface BuiltInTasks<Task> {
  /** By its id, however it is typed. */
  find(id: string): Task | undefined;
  /** Says that there is no such id, and suggests one. */
  unknown(id: string): InputError;
  /** The lab that has numbered variants, if any: with `lab1`, a roster's variant 7 is the task `lab1:7`. */
  labWithVariants?: string;
}

export interface Mark<MachineVerdict extends Verdict = Verdict> {
  verdict: MachineVerdict;
  /** The same for programs that assemble alike; empty if it did not assemble. */
  memoryKey: string;
}

/** What a machine gives to have a class graded and reported, by the command and by the page alike. */
export interface Grader<Task extends NamedTask = NamedTask, MachineVerdict extends Verdict = Verdict> {
  /** For the titles of reports, and the names of its files. */
  machine: MachineName;
  /** How the names of its programs end, likeliest first, to tell one from the other files of a student. */
  sourceEndings: readonly string[];
  /** For rosters. */
  builtInTasks: BuiltInTasks<Task>;
  /** The source that a file holds. Throws an InputError if it holds none. */
  readSource(bytes: Uint8Array, encoding?: Encoding): string;
  /** Never throws: a source that does not assemble has the verdict `error`. */
  grade(source: string, task: Task, language: Language): Mark<MachineVerdict>;
  /** For a file that could not be read, or is missing. */
  errorVerdict(diagnostics: Diagnostic[]): MachineVerdict;
  /** The command line that shows each counterexample clock by clock. */
  replayCommands(verdict: MachineVerdict, file: string, task: Task): string[];
  /** The keys of a result in `grade --json` that follow `verdict`. Each is a promise, so name them one by one. */
  verdictJson(verdict: MachineVerdict, replays: string[]): object;
  /** What a pass on this task does not prove. */
  caveats(task: Task, language: Language): string[];
  /** It needs WebAssembly for its speed, and must do without. The frames then say so. */
  isSlowHere?(): boolean;
}
