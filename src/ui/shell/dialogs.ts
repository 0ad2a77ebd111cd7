import { html, nothing, type TemplateResult } from "lit";
import { customElement, query } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { until } from "lit/directives/until.js";
import { download } from "../files.ts";
import { FrameElement } from "../page.ts";
import type { Watchable } from "../state/observable.ts";
import { button } from "../widgets.ts";
import { COMMANDS } from "./commands.ts";

const LOCAL_ADDRESS = /^(file:|http:\/\/(127\.0\.0\.1|localhost)\b)/;

/** Help, the share link and the lab report. */
@customElement("alu-dialogs")
export class Dialogs extends FrameElement {
  @query("dialog") private dialog!: HTMLDialogElement;

  protected override watched(): Watchable[] {
    return [this.page.checker];
  }

  private help(): TemplateResult {
    const m = this.m.help;
    const keys = [
      ...Object.entries(m.commands).map(([name, text]) => [COMMANDS[name as keyof typeof COMMANDS].key, text]),
      ...m.editorKeys,
    ];
    const singleFile = `${this.page.grader.machine.id}.html`;
    const isSingleFile = location.protocol === "file:" || location.pathname.endsWith(`/${singleFile}`);
    return html`<ol>${this.page.machine.texts().helpSteps.map((step) => html`<li>${step}</li>`)}</ol>
      <p>${m.storage} ${isSingleFile ? nothing : html`<a href=${singleFile} download>${m.singleFile}</a>`}</p>
      <dl class="keys">${keys.map(([key, text]) => html`<div><dt><kbd>${key}</kbd></dt><dd>${text}</dd></div>`)}</dl>`;
  }

  private link(link: string, isCopied: boolean): TemplateResult {
    const m = this.m.share;
    return html`<p role="status">${isCopied ? m.copied : m.copy}</p>
      <textarea class="mono" rows="5" readonly autofocus aria-label=${m.link} .value=${link}
        @focus=${(event: Event) => (event.target as HTMLTextAreaElement).select()}></textarea>
      <p class="muted">${this.page.machine.texts().linkCarries} ${m.private} ${LOCAL_ADDRESS.test(link) ? m.local : ""}</p>`;
  }

  private async report(): Promise<TemplateResult> {
    const m = this.m.report;
    const { machine, programs } = this.page;
    const report = await machine.views.labReport();
    return html`<div class="row">
        ${button(m.print, () => this.querySelector("iframe")?.contentWindow?.print(), { kind: "primary" })}
        ${button(m.save, () => download(`${programs.current.name}-report.html`, report))}
      </div>
      <iframe title=${this.m.header.report} sandbox="allow-same-origin allow-modals" .srcdoc=${report}></iframe>`;
  }

  private content(): unknown {
    const { view, workspace, checker } = this.page;
    const { dialog } = view;
    if (!dialog) return nothing;
    if (dialog.kind === "share") return this.link(dialog.link, dialog.isCopied);
    if (dialog.kind === "help") return this.help();
    if (Object.keys(workspace.listing.addresses).length === 0) return html`<p>${this.m.report.fixErrors}</p>`;
    const waiting = html`<p>${this.m.check.checking}</p>`;
    return checker.isBusy ? waiting : guard([dialog], () => until(this.report(), waiting));
  }

  protected override updated(): void {
    if (this.page.view.dialog && !this.dialog.open) this.dialog.showModal();
  }

  protected override render(): TemplateResult {
    const { view } = this.page;
    const kind = view.dialog?.kind;
    return html`<dialog class="card ${kind ?? ""}" aria-labelledby="dialog-title" @close=${() => view.set({ dialog: undefined })}>
      <div class="row">
        <h2 id="dialog-title" class="spacer">${kind && this.m.header[kind]}</h2>
        ${button(this.m.close, () => this.dialog.close())}
      </div>
      ${this.content()}
    </dialog>`;
  }
}
