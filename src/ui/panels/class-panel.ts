import { html, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { type Problem, problemOf } from "../../text/input-error.ts";
import { loaded } from "../class/load.ts";
import { FrameElement } from "../page.ts";
import type { Watchable } from "../state/observable.ts";

/** Fetches the class's panel when it is first shown. */
@customElement("alu-class")
export class ClassPanel extends FrameElement {
  @state() private isLoaded = false;
  @state() private problem: Problem | undefined;

  protected override watched(): Watchable[] {
    return [];
  }

  protected override firstUpdated(): void {
    loaded(import("../class/class-view.ts")).then(
      () => {
        this.isLoaded = true;
      },
      (error) => {
        this.problem = problemOf(error);
      },
    );
  }

  protected override render(): TemplateResult {
    if (this.problem) return html`<p class="bad" role="alert">${this.describe(this.problem)}</p>`;
    return this.isLoaded ? html`<alu-class-view .page=${this.page}></alu-class-view>` : html`<progress></progress>`;
  }
}
