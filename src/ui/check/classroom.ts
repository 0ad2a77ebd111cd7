import type { NamedTask } from "../../grading/grader.ts";
import type { Marks } from "../../grading/moodle/marks.ts";
import { type Problem, problemOf, withinAsync } from "../../text/input-error.ts";
import { type GivenClass, type GradedClass, NO_CLASS } from "../class/given.ts";
import { loaded } from "../class/load.ts";
import { Observable } from "../state/observable.ts";
import type { TabState } from "../state/tab.ts";
import type { ClassTerms, Workspace } from "../state/workspace.ts";
import type { GradingThread } from "./grading-thread.ts";
import type { Proof } from "./protocol.ts";

/** A class's files and their marks. */
export class Classroom<Task extends NamedTask = NamedTask, MachineProof extends Proof = Proof> extends Observable {
  given: GivenClass = NO_CLASS;
  /** For a pass and for a failure. */
  marks: Marks = {};
  /** The total is 0 while the files are being read. */
  progress: { done: number; total: number } | undefined;
  graded: GradedClass<Task, MachineProof["verdict"]> | undefined;
  problem: Problem | undefined;
  /** What was on screen when the class was graded. */
  terms: ClassTerms<Task, MachineProof["verdict"]>;
  /** The programs that were opened from the class, by id. */
  private readonly studentsPrograms = new Set<string>();
  private run: AbortController | undefined;

  constructor(
    private readonly thread: GradingThread<Task, MachineProof>,
    private readonly workspace: Workspace<Task, MachineProof["verdict"]>,
    private readonly tab: TabState,
  ) {
    super();
    this.terms = workspace.classTerms;
    this.followTerms();
    this.followLanguage();
  }

  /** Grades the class again, under the terms on screen, unless those are a student's. */
  set(given: Partial<GivenClass>): void {
    this.given = { ...this.given, ...given };
    if (this.studentsPrograms.has(this.tab.programs.id)) this.grade();
    else this.takeTermsOnScreen();
  }

  /** For when the teacher has just chosen them. */
  takeTermsOnScreen(): void {
    this.terms = this.workspace.classTerms;
    this.grade();
  }

  setMarks(marks: Marks): void {
    this.marks = marks;
    this.changed();
  }

  /** Opens a student's file with the task that it was graded against. Rejects with an InputError if it cannot be read. */
  async openSubmission(index: number): Promise<void> {
    const { graded, terms, given } = this;
    if (!graded) return;
    const { file, entry, task, read } = graded.jobs[index];
    terms.open({
      name: entry?.student || file.split("/").slice(-2).join("/"),
      source: await withinAsync({ file }, async () => this.thread.prover.grader.readSource(await read())),
      task,
      verdict: graded.marks[index].verdict,
      taskFiles: given.rosterFiles.slice(1),
    });
    this.studentsPrograms.add(this.tab.programs.id);
  }

  private followTerms(): void {
    const { workspace, tab } = this;
    const onScreen = (): { opened: number; terms: unknown } => ({
      opened: tab.programs.opened,
      terms: workspace.classTerms,
    });
    let latest = onScreen();
    workspace.subscribe(() => {
      const before = latest;
      latest = onScreen();
      // A look at another program, such as a student's, must not grade the class against that one's task.
      const isChanged = latest.opened === before.opened && latest.terms !== before.terms;
      if (isChanged && !this.studentsPrograms.has(tab.programs.id)) this.takeTermsOnScreen();
    });
  }

  private followLanguage(): void {
    const { view } = this.tab;
    let { language } = view;
    view.subscribe(() => {
      if (language === view.language) return;
      language = view.language;
      this.grade();
    });
  }

  private show(state: Partial<Pick<Classroom<Task, MachineProof>, "progress" | "graded" | "problem">>): void {
    Object.assign(this, { progress: undefined, graded: undefined, problem: undefined }, state);
    this.changed();
  }

  private async grade(): Promise<void> {
    const { given, thread, terms } = this;
    // This ends a grading that is under way: its question is never answered.
    thread.stop();
    this.run?.abort();
    this.run = new AbortController();
    const { signal } = this.run;
    const isEmpty = given.files.length + given.rosterFiles.length === 0 && !given.worksheet;
    this.show(isEmpty ? {} : { progress: { done: 0, total: 0 } });
    if (isEmpty) return;
    const onProgress = (done: number, total: number): void => this.show({ progress: { done, total } });
    try {
      const { gradeClass } = await loaded(import("../class/grade-class.ts"));
      const graded = await gradeClass(given, { thread, terms, language: this.tab.view.language, signal, onProgress });
      if (!signal.aborted) this.show({ graded });
    } catch (error) {
      if (!signal.aborted) this.show({ problem: problemOf(error) });
    }
  }
}
