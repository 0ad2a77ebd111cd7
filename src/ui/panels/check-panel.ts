import type { TemplateResult } from "lit";
import { html } from "lit";
import { customElement } from "lit/decorators.js";
import { FrameElement } from "../page.ts";
import type { Watchable } from "../state/observable.ts";
import { withoutTask } from "./task-panel.ts";
import { slownessNote, verdictView, whyNoVerdict } from "./verdict-view.ts";

/** The proof of the open program against its task. */
@customElement("alu-check")
export class CheckPanel extends FrameElement {
  protected override watched(): Watchable[] {
    return [this.page.workspace, this.page.checker, this.page.tutor];
  }

  protected override render(): TemplateResult {
    const m = this.m.check;
    const { page } = this;
    const { workspace, checker, machine } = page;
    const { value: task, problem = checker.problem } = workspace.task;
    if (!task || problem) return withoutTask(page, problem);
    const { latest, isBusy } = checker;
    const reason = latest ? whyNoVerdict(page, latest.proof.verdict) : m.checking;
    const proof = reason ? undefined : latest?.proof;
    const goTo = (line: number): void => this.emit("go-to-line", line);
    return html`<section class="verdict" tabindex="0" aria-label=${m.verdict} aria-busy=${isBusy}>
        ${proof ? verdictView(page, proof, goTo) : html`<p class="headline muted">${reason}</p>`} ${slownessNote(page)}
      </section>
      ${proof && machine.tasks.picture?.(task, proof, isBusy)}`;
  }
}
