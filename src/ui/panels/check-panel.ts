import { html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { caveats } from "../../machines/alu1/grader/grade.ts";
import { assignment } from "../../machines/alu1/grader/tasks/assignment.ts";
import { codesOf, type Task } from "../../machines/alu1/grader/tasks/task.ts";
import type { Base } from "../../text/numbers.ts";
import { BenchElement, bench, checker } from "../app.ts";
import type { Watchable } from "../element.ts";
import { pickTaskFiles } from "../shell/open-files.ts";
import { memoizeLast } from "../state/observable.ts";
import { button, inputValue, option, plainTable } from "../widgets.ts";
import "../../machines/alu1/ui/panels/pair-map.ts";
import { verdictView } from "./verdict-view.ts";

const assignmentOf = memoizeLast(assignment);

/** The assignment, and the proof of the open program against it. */
@customElement("alu-check")
export class CheckPanel extends BenchElement {
  protected override watched(): Watchable[] {
    return [bench, checker];
  }

  private assignment(task: Task): TemplateResult {
    const { title, statements, worked } = assignmentOf(task, this.language);
    return html`<h2>${title}</h2>
      <p>${statements.join(" ")}</p>
      ${worked.length > 0 ? plainTable(worked, "mono worked") : nothing}
      ${caveats(task, this.language).map((caveat) => html`<p class="muted">${caveat}</p>`)}`;
  }

  /** What `--base` does for the command. */
  private baseChoice(): TemplateResult | typeof nothing {
    const { task } = bench.program;
    if (!task || "id" in task || (!task.base && bench.task.problem?.code !== "ambiguous-base")) return nothing;
    const m = this.m.check;
    const choose = (event: Event): void =>
      bench.chooseTask({ ...task, base: (Number(inputValue(event)) || undefined) as Base | undefined });
    return html`<p><label>${m.base} <select @change=${choose}>
      ${option(0, "—", task.base ?? 0)} ${option(2, m.binary, task.base)} ${option(10, m.decimal, task.base)}
    </select></label></p>`;
  }

  protected override render(): TemplateResult {
    const m = this.m.check;
    const { value: task, problem = checker.problem } = bench.task;
    const { latest, isBusy } = checker;
    if (!task || problem) {
      return html`<div>
        <p class=${problem ? "bad" : nothing} role=${problem ? "alert" : nothing}>${problem ? this.describe(problem) : m.noTask}</p>
        ${this.baseChoice()} ${button(m.loadTask, pickTaskFiles)}
      </div>`;
    }
    const goTo = (line: number): void => this.emit("go-to-line", line);
    return html`${latest ? html`<alu-map aria-busy=${isBusy} .proof=${latest.proof} .codes=${codesOf(task)}></alu-map>` : html`<div></div>`}
      <section class="verdict" tabindex="0" aria-label=${m.verdict} aria-busy=${isBusy}>
        ${latest ? verdictView(latest.proof, this.language, goTo) : m.checking}
      </section>
      <section tabindex="0" aria-label=${m.assignment}>${this.assignment(task)} ${this.baseChoice()}</section>`;
  }
}
