import { html, nothing, type TemplateResult } from "lit";
import { customElement, query } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { until } from "lit/directives/until.js";
import { BenchElement, bench, checker, view } from "../app.ts";
import type { Watchable } from "../element.ts";
import { download } from "../files.ts";
import { button } from "../widgets.ts";
import { COMMANDS } from "./commands.ts";

/** Help, the share link and the lab report. */
@customElement("alu-dialogs")
export class Dialogs extends BenchElement {
  @query("dialog") private dialog!: HTMLDialogElement;

  protected override watched(): Watchable[] {
    return [view, checker];
  }

  private help(): TemplateResult {
    const m = this.m.help;
    const keys = [
      ...Object.entries(m.commands).map(([name, text]) => [COMMANDS[name as keyof typeof COMMANDS].key, text]),
      ...m.editorKeys,
    ];
    const isSingleFile = location.protocol === "file:" || location.pathname.endsWith("/alu1.html");
    return html`<ol>${m.steps.map((step) => html`<li>${step}</li>`)}</ol>
      <p>${m.storage} ${isSingleFile ? nothing : html`<a href="alu1.html" download>${m.singleFile}</a>`}</p>
      <dl class="keys">${keys.map(([key, text]) => html`<div><dt><kbd>${key}</kbd></dt><dd>${text}</dd></div>`)}</dl>`;
  }

  private link(link: string, isCopied: boolean): TemplateResult {
    const m = this.m.share;
    return html`<p role="status">${isCopied ? m.copied : m.copy}</p>
      <textarea class="mono" rows="5" readonly autofocus aria-label=${m.link} .value=${link}
        @focus=${(event: Event) => (event.target as HTMLTextAreaElement).select()}></textarea>
      <p class="muted">${m.about} ${/^(file:|http:\/\/(127\.0\.0\.1|localhost)\b)/.test(link) ? m.local : ""}</p>`;
  }

  private async report(): Promise<TemplateResult> {
    const m = this.m.report;
    const page = (await import("../../machines/alu1/ui/lab-report.ts")).labReport(bench, checker.proof?.verdict);
    return html`<div class="row">
        ${button(m.print, () => this.querySelector("iframe")?.contentWindow?.print(), { kind: "primary" })}
        ${button(m.save, () => download(`${bench.program.name}-report.html`, page))}
      </div>
      <iframe title=${this.m.header.report} sandbox="allow-same-origin allow-modals" .srcdoc=${page}></iframe>`;
  }

  private content(): unknown {
    const { dialog } = view;
    if (!dialog) return nothing;
    if (dialog.kind === "share") return this.link(dialog.link, dialog.isCopied);
    if (dialog.kind === "help") return this.help();
    if (bench.assembly.memory.length === 0) return html`<p>${this.m.report.fixErrors}</p>`;
    const waiting = html`<p>${this.m.check.checking}</p>`;
    return checker.isBusy ? waiting : guard([dialog], () => until(this.report(), waiting));
  }

  protected override updated(): void {
    if (view.dialog && !this.dialog.open) this.dialog.showModal();
  }

  protected override render(): TemplateResult {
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
