import { html, nothing, type TemplateResult } from "lit";
import { customElement, query } from "lit/decorators.js";
import { FrameElement } from "../page.ts";
import type { Watchable } from "../state/observable.ts";
import { button } from "../widgets.ts";
import { help } from "./help.ts";
import { examplePicker, taskPicker } from "./pickers.ts";
import "./version-list.ts";
import "./dialogs.css";

const LOCAL_ADDRESS = /^(file:|http:\/\/(127\.0\.0\.1|localhost)\b)/;

/** The page's one modal window. */
@customElement("alu-dialogs")
export class Dialogs extends FrameElement {
  @query("dialog") private dialog!: HTMLDialogElement;

  protected override watched(): Watchable[] {
    return [];
  }

  private link(link: string, isCopied: boolean): TemplateResult {
    const m = this.m.share;
    return html`<p role="status">${isCopied ? m.copied : m.copy}</p>
      <textarea class="mono" rows="5" readonly autofocus aria-label=${m.link} .value=${link}
        @focus=${(event: Event) => (event.target as HTMLTextAreaElement).select()}></textarea>
      <p class="muted">${this.page.machine.texts().linkCarries} ${m.private} ${LOCAL_ADDRESS.test(link) ? m.local : ""}</p>`;
  }

  private content(): unknown {
    const { page } = this;
    const { dialog } = page.view;
    switch (dialog?.kind) {
      case "share":
        return this.link(dialog.link, dialog.isCopied);
      case "help":
        return help(page);
      case "tasks":
        return taskPicker(page);
      case "examples":
        return examplePicker(page);
      case "versions":
        return html`<alu-versions .page=${page}></alu-versions>`;
      case "report":
        return html`<alu-report .page=${page}></alu-report>`;
      default:
        return nothing;
    }
  }

  private close(): void {
    this.page.view.set({ dialog: undefined });
  }

  /** The event comes late, when another dialog may be open already. */
  private onClosed(): void {
    if (!this.dialog.open && this.page.view.dialog) this.close();
  }

  protected override updated(): void {
    if (!this.page.view.dialog) this.dialog.close();
    else if (!this.dialog.open) this.dialog.showModal();
  }

  protected override render(): TemplateResult {
    const kind = this.page.view.dialog?.kind;
    return html`<dialog class="card ${kind ?? ""}" aria-labelledby="dialog-title" @cancel=${this.close} @close=${this.onClosed}>
      <div class="row">
        <h2 id="dialog-title" class="spacer">${kind && this.m.dialogs[kind]}</h2>
        ${button(this.m.close, () => this.close())}
      </div>
      ${this.content()}
    </dialog>`;
  }
}
