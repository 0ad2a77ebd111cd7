import type { Job } from "../../grading/class/plan.ts";
import { type ClassReport, classReport, contentOf, gradingOrder, type Marked } from "../../grading/class/results.ts";
import type { Submission } from "../../grading/class/submissions.ts";
import type { Task } from "../../machines/alu1/grader/tasks/task.ts";
import type { FieldTable } from "../../machines/alu1/model/field-table.ts";
import type { TaskChoice } from "../../machines/alu1/ui/state/program.ts";
import type { Workbench } from "../../machines/alu1/ui/state/workspace.ts";
import { type Problem, problemOf } from "../../text/input-error.ts";
import type { NamedBytes } from "../../text/named-bytes.ts";
import { Observable } from "../state/observable.ts";
import { planClass } from "./class-files.ts";
import { GradingThread } from "./grading-thread.ts";

/** A class's files and their marks. */
export class Classroom extends Observable {
  submissions: Submission[] = [];
  /** The roster, then the files that it names. */
  rosterFiles: readonly NamedBytes[] = [];
  progress: { done: number; total: number } | undefined;
  graded: { report: ClassReport; jobs: Job[] } | undefined;
  problem: Problem | undefined;
  /** The task that was on screen when the class was graded. */
  choice: TaskChoice | undefined;
  private task: Task | undefined;
  private fields: FieldTable | undefined;
  private readonly thread = new GradingThread();

  constructor(private readonly bench: Workbench) {
    super();
    const termsNow = () => [bench.programs.opened, bench.language, bench.task.value, bench.ownFields] as const;
    let before = termsNow();
    bench.subscribe(() => {
      const [opened, language, task, fields] = before;
      before = termsNow();
      // A look at another program, such as a student's, must not grade the class against that one's task.
      if (opened !== bench.programs.opened) return;
      if (task !== bench.task.value || fields !== bench.ownFields) this.set({});
      else if (language !== bench.language) this.grade();
    });
  }

  /** Grades the class again, against the task and the field table that are on screen. */
  set(given: Partial<Pick<Classroom, "submissions" | "rosterFiles">>): void {
    Object.assign(this, given);
    this.choice = this.bench.program.task;
    this.task = this.bench.task.value;
    this.fields = this.bench.ownFields;
    this.grade();
  }

  private async grade(): Promise<void> {
    const { language } = this.bench;
    // This also ends a grading that is under way: its question is never answered.
    this.thread.stop();
    this.graded = undefined;
    this.problem = undefined;
    try {
      if (this.submissions.length === 0) return;
      const plan = planClass(this.submissions, this.rosterFiles, this.task, this.fields);
      const marks: Marked[] = [];
      for (const [done, index] of gradingOrder(plan.jobs).entries()) {
        this.progress = { done, total: plan.jobs.length };
        this.changed();
        marks[index] = await this.thread.ask("mark", contentOf(plan.jobs[index]), plan.jobs[index].task, language);
      }
      this.graded = { report: classReport(plan, marks, language), jobs: plan.jobs };
    } catch (error) {
      this.problem = problemOf(error);
    } finally {
      this.progress = undefined;
      this.changed();
    }
  }
}
