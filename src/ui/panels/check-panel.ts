import type { TemplateResult } from "lit";
import { html } from "lit";
import { customElement } from "lit/decorators.js";
import type { Tutor } from "../check/tutor.ts";
import { FrameElement } from "../page.ts";
import type { Watchable } from "../state/observable.ts";
import { withoutTask } from "./task-panel.ts";
import { slownessNote, verdictView, whyNoVerdict } from "./verdict-view.ts";

/** The proof of the open program against its task. */
@customElement("alu-check")
export class CheckPanel extends FrameElement {
  private revealed: Pick<Tutor, "advice" | "shown"> | undefined;

  protected override watched(): Watchable[] {
    return [this.page.workspace, this.page.checker, this.page.tutor];
  }

  /** A step takes the place of the button that asked for it, and may lie below the edge of a low panel. */
  protected override updated(): void {
    const { advice, shown } = this.page.tutor;
    const isNew = advice && (advice !== this.revealed?.advice || shown !== this.revealed.shown);
    this.revealed = { advice, shown };
    const last = isNew
      ? [...this.querySelectorAll<HTMLElement>(".hints button")].at(advice.summary ? 0 : -1)
      : undefined;
    if (!last) return;
    last.scrollIntoView({ block: "nearest" });
    const next = this.querySelector<HTMLElement>(".hints .row button:not(.link)") ?? last;
    if (document.activeElement === document.body) next.focus();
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
