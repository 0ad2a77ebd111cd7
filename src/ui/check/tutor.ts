import type { NamedTask } from "../../grading/grader.ts";
import type { Advice } from "../../grading/hints/hint.ts";
import { type Problem, problemOf } from "../../text/input-error.ts";
import { Observable } from "../state/observable.ts";
import type { View } from "../state/view.ts";
import type { Workspace } from "../state/workspace.ts";
import type { GradingThread } from "./grading-thread.ts";
import type { Proof } from "./protocol.ts";

/** Gives hints on the open program when they are asked for, a step at a time. Any edit ends them. */
export class Tutor<Task extends NamedTask = NamedTask> extends Observable {
  advice: Advice | undefined;
  problem: Problem | undefined;
  /** The hint that is being given, and how many of its steps have been. */
  shown = { hint: 0, steps: 1 };
  private asked: { text: string; task: Task; language: string } | undefined;

  constructor(
    private readonly thread: GradingThread<Task, Proof>,
    private readonly workspace: Workspace<Task>,
    private readonly view: View,
  ) {
    super();
    workspace.subscribe(() => this.follow());
    view.subscribe(() => this.follow());
  }

  get isSearching(): boolean {
    return this.asked !== undefined && !this.advice && !this.problem;
  }

  async ask(): Promise<void> {
    const { text, taskToCheck: task } = this.workspace;
    const { language } = this.view;
    if (!task) return;
    this.forget();
    const asked = { text, task, language };
    this.asked = asked;
    this.changed();
    try {
      const advice = await this.thread.advise(text, task, language);
      if (this.asked === asked) this.advice = advice;
    } catch (error) {
      if (this.asked === asked) this.problem = problemOf(error);
    }
    this.changed();
  }

  show(hint: number, steps: number): void {
    this.shown = { hint, steps };
    this.changed();
  }

  private forget(): void {
    if (this.isSearching) this.thread.stop();
    this.asked = undefined;
    this.advice = undefined;
    this.problem = undefined;
  }

  private follow(): void {
    const { asked, workspace } = this;
    if (!asked) return;
    if (asked.text !== workspace.text || asked.task !== workspace.taskToCheck) {
      this.forget();
      this.show(0, 1);
    } else if (asked.language !== this.view.language) this.ask();
  }
}
