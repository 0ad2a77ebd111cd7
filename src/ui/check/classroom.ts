import { contentOf, gradingOrder } from "../../grading/class/marking.ts";
import type { Job } from "../../grading/class/plan.ts";
import type { ClassReport } from "../../grading/class/results.ts";
import { classReport } from "../../grading/class/results.ts";
import type { Submission } from "../../grading/class/submissions.ts";
import type { Mark, NamedTask } from "../../grading/grader.ts";
import type { Problem } from "../../text/input-error.ts";
import { problemOf, within } from "../../text/input-error.ts";
import type { NamedBytes } from "../../text/named-bytes.ts";
import { Observable } from "../state/observable.ts";
import type { TabState } from "../state/tab.ts";
import type { ClassTerms, Workspace } from "../state/workspace.ts";
import { planClass } from "./class-files.ts";
import type { GradingThread } from "./grading-thread.ts";
import type { Proof } from "./protocol.ts";

/** A class's files and their marks. */
export class Classroom<Task extends NamedTask = NamedTask, MachineProof extends Proof = Proof> extends Observable {
  submissions: Submission[] = [];
  /** The roster, then the files that it names. */
  rosterFiles: readonly NamedBytes[] = [];
  progress: { done: number; total: number } | undefined;
  graded: { report: ClassReport; jobs: Job<Task>[]; marks: Mark<MachineProof["verdict"]>[] } | undefined;
  problem: Problem | undefined;
  /** What was on screen when the class was graded. */
  private terms: ClassTerms<Task, MachineProof["verdict"]>;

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

  /** Grades the class again, under the terms that are on screen. */
  set(given: Partial<Pick<Classroom, "submissions" | "rosterFiles">>): void {
    Object.assign(this, given);
    this.terms = this.workspace.classTerms;
    this.grade();
  }

  /** Opens a student's file with the task that it was graded against. Throws an InputError if it cannot be read. */
  openSubmission(index: number): void {
    if (!this.graded) return;
    const { file, student, task, read } = this.graded.jobs[index];
    this.terms.open({
      name: student || file.split("/").slice(-2).join("/"),
      source: within({ file }, () => this.thread.prover.grader.readSource(read())),
      task,
      verdict: this.graded.marks[index].verdict,
      taskFiles: this.rosterFiles.slice(1),
    });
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
      if (latest.opened === before.opened && latest.terms !== before.terms) this.set({});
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

  private async grade(): Promise<void> {
    const { language } = this.tab.view;
    const { grader } = this.thread.prover;
    // This also ends a grading that is under way: its question is never answered.
    this.thread.stop();
    this.graded = undefined;
    this.problem = undefined;
    try {
      if (this.submissions.length === 0) return;
      const plan = planClass(grader, this.terms, this.submissions, this.rosterFiles);
      const { jobs } = plan;
      const marks: Mark<MachineProof["verdict"]>[] = [];
      for (const [done, index] of gradingOrder(jobs).entries()) {
        this.progress = { done, total: jobs.length };
        this.changed();
        marks[index] = await this.thread.mark(contentOf(jobs[index]), jobs[index].task, language);
      }
      this.graded = { report: classReport(grader, plan, marks, language), jobs, marks };
    } catch (error) {
      this.problem = problemOf(error);
    } finally {
      this.progress = undefined;
      this.changed();
    }
  }
}
