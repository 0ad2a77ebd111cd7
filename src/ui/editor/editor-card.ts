import { html, nothing, type TemplateResult } from "lit";
import { customElement, query } from "lit/decorators.js";
import type { Diagnostic } from "../../text/diagnostic.ts";
import { messages as textMessages } from "../../text/messages/index.ts";
import { FrameElement } from "../page.ts";
import { button, inputValue, option } from "../widgets.ts";
import { applyFix, format } from "./assistance.ts";
import type { SourceEditor } from "./source-editor.ts";
import "./source-editor.ts";
import "./watch-list.ts";

/** The list of programs, the editor, and the errors of the text in it. */
@customElement("alu-editor")
export class EditorCard extends FrameElement {
  @query("alu-source") source!: SourceEditor;

  private async startNew(): Promise<void> {
    const { programs, starters } = this.page;
    programs.preview(starters.blank(programs.current, this.m.programs.untitled));
    await this.source.updateComplete;
    this.source.goTo(0);
  }

  private toolbar(): TemplateResult {
    const { m } = this;
    const { programs, view, machine } = this.page;
    const { id, current, all } = programs;
    const listed = all.some((each) => each.id === id) ? all : [...all, { id, program: current }];
    const { showsMeanings } = view;
    const meanings = html`:=<span class="visually-hidden">${m.editor.meanings}</span>`;
    const toggleMeanings = (): void => view.set({ showsMeanings: !showsMeanings });
    return html`<div class="row toolbar">
      <select class="programs" aria-label=${m.programs.title} @change=${(event: Event) => programs.open(inputValue(event))}>
        ${listed.map((each) => option(each.id, (each.id === id ? current : each.program).name, id))}
      </select>
      ${button(m.programs.create, () => this.startNew())}
      ${button(m.programs.rename, () => programs.rename(prompt(m.programs.newName, current.name) ?? ""))}
      ${button(m.programs.remove, () => programs.removeCurrent())}
      ${button(m.editor.format, () => format(this.source.editor, machine.language), { hint: "Shift+Alt+F" })}
      ${button(meanings, toggleMeanings, { hint: m.editor.meanings, pressed: showsMeanings })}
    </div>`;
  }

  private diagnostic({ severity, message, help, line, column, from, to, fixes = [] }: Diagnostic): TemplateResult {
    const offered = this.page.workspace.isReadOnly ? [] : fixes;
    return html`<li>
      ${button(`${line}:${column}`, () => this.source.goTo(from, to), { kind: "link" })}
      <b class=${severity === "error" ? "bad" : "warn"}>${textMessages[this.language].severity[severity]}:</b>
      ${message}${help ? html`<span class="muted"> — ${help}</span>` : nothing}
      ${offered.map((fix) => button(fix.title, () => applyFix(this.source.editor, fix), { hint: "Ctrl+." }))}
    </li>`;
  }

  protected override render(): TemplateResult {
    const { m, page } = this;
    const { text, listing } = page.workspace;
    // An empty editor already says what to do.
    const diagnostics = text ? listing.diagnostics : [];
    return html`${this.toolbar()} ${page.machine.views.editorBanner?.()}
      <alu-source .page=${page}></alu-source>
      <ul class="problems" aria-label=${m.editor.problems} ?hidden=${diagnostics.length === 0}>
        ${diagnostics.map((each) => this.diagnostic(each))}
      </ul>
      <alu-watches .page=${page}></alu-watches>`;
  }
}
