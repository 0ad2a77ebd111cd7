import type { Task } from "../../machines/alu1/grader/tasks/task.ts";
import type { FieldTable } from "../../machines/alu1/model/field-table.ts";
import type { Workbench } from "../../machines/alu1/ui/state/workspace.ts";
import { type Problem, problemOf } from "../../text/input-error.ts";
import type { Language } from "../../text/language.ts";
import { memoizeLast, Observable } from "../state/observable.ts";
import { GradingThread } from "./grading-thread.ts";
import type { Proof } from "./protocol.ts";

/** An outdated sweep is waited for this long, since a new thread costs more than most sweeps do. */
const PATIENCE_MS = 400;

interface Question {
  text: string;
  task: Task;
  language: Language;
}

/** Proves the open program again after each edit. A result for an outdated text is dropped. */
export class Checker extends Observable {
  /** While `isBusy`, this is of an earlier text, and is shown faded only so that the panel does not flicker. */
  latest: { task: Task; proof: Proof } | undefined;
  problem: Problem | undefined;
  private wanted: Question | undefined;
  private asked: Question | undefined;
  private impatience: ReturnType<typeof setTimeout> | undefined;
  private readonly thread = new GradingThread();
  private readonly withFields = memoizeLast((task: Task, fields: FieldTable): Task => ({ ...task, fields }));

  private readonly want = memoizeLast((text: string, task: Task | undefined, language: Language) => {
    this.wanted = task && { text, task, language };
    performance.clearMarks("assembled");
    performance.mark("assembled");
    if (this.latest?.task !== task) this.latest = undefined;
    if (!this.asked) this.ask();
    else this.impatience ??= setTimeout(() => this.abandon(), PATIENCE_MS);
    this.changed();
  });

  constructor(bench: Workbench) {
    super();
    const follow = (): void => {
      const task = bench.task.value;
      this.want(bench.text, task && this.withFields(task, bench.fields), bench.language);
    };
    bench.subscribe(follow);
    follow();
  }

  get isBusy(): boolean {
    return this.asked !== undefined && this.wanted !== undefined;
  }

  /** The proof of the text on screen. */
  get proof(): Proof | undefined {
    return this.isBusy ? undefined : this.latest?.proof;
  }

  private abandon(): void {
    this.thread.stop();
    this.ask();
  }

  private async ask(): Promise<void> {
    clearTimeout(this.impatience);
    this.impatience = undefined;
    const question = this.wanted;
    this.asked = question;
    if (!question) return;
    try {
      const proof = await this.thread.ask("prove", question.text, question.task, question.language);
      if (question !== this.wanted) return this.ask();
      this.latest = { task: question.task, proof };
      this.problem = undefined;
      // The benchmark reads this, and so can a browser's profiler.
      performance.clearMeasures("verdict");
      performance.measure("verdict", "assembled");
    } catch (error) {
      this.latest = undefined;
      this.problem = problemOf(error);
    }
    this.asked = undefined;
    this.changed();
  }
}
