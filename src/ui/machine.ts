import type { TemplateResult } from "lit";
import type { Assignment, NamedTask } from "../grading/grader.ts";
import type { NamedBytes } from "../text/named-bytes.ts";
import type { Proof } from "./check/protocol.ts";
import type { EditorLanguage } from "./editor/language.ts";

// What a machine puts into the frame of the page. Each member reads the machine's state as it is now, and gives
// its text in the page's language.

export interface MachineUi {
  /** Asked at each render. */
  texts(): MachineTexts;
  /** For the editor. */
  language: EditorLanguage;
  /** For the task list and the Check panel. */
  tasks: TaskUi;
  /** For Open, and for dropped files. */
  files: FileOpener;
  /** The parts of the page that the machine draws. */
  views: MachineViews;
}

/** The sentences of the frame that use a course's own terms. */
export interface MachineTexts {
  /** For the browser's tab. */
  title: string;
  /** What the editor holds, for a screen reader. */
  editor: string;
  /** A sample of a condition to stop on. */
  watchExample: string;
  /** In the Check panel, until a task is picked. */
  noTask: string;
  /** On the button that opens task files. */
  loadTask: string;
  /** What a share link carries. */
  linkCarries: string;
  /** The way through the page, for the help. */
  helpSteps: string[];
}

export interface TaskGroup {
  label: string;
  tasks: { id: string; title: string }[];
}

export interface TaskUi<Task = NamedTask, MachineProof extends Proof = Proof> {
  /** The built-in tasks, for the list at the top of the page. */
  groups(): TaskGroup[];
  /** The task of the open program: a built-in one, or one from a file. */
  chosen(): { id: string } | { fileName: string } | undefined;
  /** Gives the open program a built-in task, or none. */
  choose(id: string | undefined): void;
  /** For the Check panel. */
  assignment(task: Task): Assignment;
  /** Loads the inputs of a failing case into the debugger. */
  showCase(example: MachineProof["verdict"]["counterexamples"][number]): void;
  /** All the cases at a glance, beside the verdict. `isOutdated` while a newer text is being checked. */
  picture?(task: Task, proof: MachineProof, isOutdated: boolean): TemplateResult;
  /** Controls for what a task's files leave unclear. */
  options?(): unknown;
  /** Why a program that the editor accepts cannot be checked, if there can be such a reason. */
  whyUnchecked?(): string | undefined;
}

/** Takes the files that are not a class or its roster. Each method may throw an InputError, which the frame shows. */
export interface FileOpener {
  /** Adds it as a new program. */
  openProgram(file: File): Promise<void>;
  /** The files picked with the task button. */
  openTask(files: NamedBytes[]): void;
  /** Tables and JSON that came with no word of what they are for. */
  openSettings(files: NamedBytes[]): void;
  /** Whether a table is for the machine, even if it has the columns of a roster too. */
  isOwnTable(file: NamedBytes): boolean;
}

export interface Panel {
  id: string;
  label: string | TemplateResult;
  content: TemplateResult;
}

/** Takes the place of the diagram and the panels, at the press of a button. */
export interface ExtraView {
  label: string;
  hint: string;
  render(): TemplateResult;
}

export interface MachineViews {
  /** The inputs of a run, at the start of the run bar. */
  inputs(): TemplateResult;
  /** The machine at work. */
  diagram(): TemplateResult;
  /** They go between the frame's Trace and Class. */
  panels(): Panel[];
  /** Above the editor, such as the reason why its text cannot be edited. */
  editorBanner?(): unknown;
  /** Its button goes in the header. */
  extraView?(): ExtraView;
  /** A whole HTML document, for a program that assembles. */
  labReport(): Promise<string>;
}
