import type { TemplateResult } from "lit";
import { html, nothing } from "lit";
import { customElement } from "lit/decorators.js";
import type { NamedTask } from "../../grading/grader.ts";
import type { Problem } from "../../text/input-error.ts";
import type { Language } from "../../text/language.ts";
import { FrameElement } from "../page.ts";
import { pickTaskFiles } from "../shell/open-files.ts";
import type { Watchable } from "../state/observable.ts";
import { memoizeLast } from "../state/observable.ts";
import { button, plainTable } from "../widgets.ts";
import { slownessNote, verdictView } from "./verdict-view.ts";

/** The assignment, and the proof of the open program against it. */
@customElement("alu-check")
export class CheckPanel extends FrameElement {
  /** An assignment counts its cases, which is too slow to do at every clock. */
  private readonly assignmentOf = memoizeLast((task: NamedTask, _language: Language) =>
    this.page.machine.tasks.assignment(task),
  );

  protected override watched(): Watchable[] {
    return [this.page.workspace, this.page.checker];
  }

  private assignment(task: NamedTask): TemplateResult {
    const { title, statements, worked } = this.assignmentOf(task, this.language);
    const caveats = this.page.grader.caveats(task, this.language);
    return html`<h2>${title}</h2>
      <p>${statements.join(" ")}</p>
      ${worked.length > 0 ? plainTable(worked, "mono worked") : nothing}
      ${caveats.map((caveat) => html`<p class="muted">${caveat}</p>`)}`;
  }

  private withoutTask(problem: Problem | undefined): TemplateResult {
    const { machine } = this.page;
    const { noTask, loadTask } = machine.texts();
    return html`<div>
      ${problem ? html`<p class="bad" role="alert">${this.describe(problem)}</p>` : html`<p>${noTask}</p>`}
      ${machine.tasks.options?.()} ${button(loadTask, () => pickTaskFiles(this.page))}
    </div>`;
  }

  protected override render(): TemplateResult {
    const m = this.m.check;
    const { workspace, checker, machine } = this.page;
    const { value: task, problem = checker.problem } = workspace.task;
    if (!task || problem) return this.withoutTask(problem);
    const { latest, isBusy } = checker;
    const picture = latest && machine.tasks.picture?.(task, latest.proof, isBusy);
    const goTo = (line: number): void => this.emit("go-to-line", line);
    return html`${picture ?? html`<div></div>`}
      <section class="verdict" tabindex="0" aria-label=${m.verdict} aria-busy=${isBusy}>
        ${latest ? verdictView(this.page, latest.proof, goTo) : m.checking} ${slownessNote(this.page)}
      </section>
      <section tabindex="0" aria-label=${m.assignment}>${this.assignment(task)} ${machine.tasks.options?.()}</section>`;
  }
}
