import type { Example } from "../../text/examples.ts";
import type { Language } from "../../text/language.ts";

/** All that a student has set for one program. Beyond these keys it is the machine's. */
export interface StoredProgram {
  name: string;
  source: string;
  /** In any form that is plain data. */
  task?: unknown;
}

/** How a machine's programs are kept in the browser and in share links. Released forms must open for good. */
export interface ProgramCodec<Program extends StoredProgram> {
  /** Starts the fragment of a link, as in `#k584=`. Each machine has its own. */
  linkPrefix: string;
  /** The text must carry the version of its format. */
  serialize(program: Program): string;
  /** Throws if the text is not a program that this version can read whole. */
  parse(text: string): Program;
  /** Whether two programs hold the same work, whatever their inputs and task. */
  isSameWork(first: Program, second: Program): boolean;
  /** Whether nothing has been written in it yet. */
  isEmpty(program: Program): boolean;
  /** The program without a task that is too large for the browser to keep, or else the very same object. */
  storable(program: Program): Program;
}

/** The programs that a student can start from. */
export interface Starters<Program extends StoredProgram> {
  /** In the order of their menu. */
  examples(language: Language): Example[];
  /** With the task that it passes, and inputs to try. */
  ofExample(example: Example): Program;
  /** The example that is open until the student has a program of their own. */
  first(language: Language): Program;
  /** An empty program, which goes on with the task and inputs of the student's latest, if there is one. */
  blank(latest: Program | undefined, name: string): Program;
  /** What to call a program and its files after its task, such as `lab1-23`. */
  nameAfterTask(program: Program): string | undefined;
}
