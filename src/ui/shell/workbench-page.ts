import { html, type TemplateResult } from "lit";
import { customElement, query } from "lit/decorators.js";
import { classMap } from "lit/directives/class-map.js";
import type { EditorCard } from "../editor/editor-card.ts";
import { FrameElement } from "../page.ts";
import "../editor/editor-card.ts";
import "../panels/panel-tabs.ts";
import "./dialogs.ts";
import "./header-bar.ts";
import "./notice-list.ts";
import "./run-controls.ts";
import "./layout.css";

@customElement("alu-workbench")
export class WorkbenchPage extends FrameElement {
  @query("alu-editor") private editor!: EditorCard;

  protected override updated(): void {
    const { programs, machine } = this.page;
    document.title = `${programs.current.name} — ${machine.texts().title}`;
  }

  protected override render(): TemplateResult {
    const { page } = this;
    const { view, machine } = page;
    const extra = view.showsExtraView ? machine.views.extraView?.() : undefined;
    const besideEditor = extra
      ? html`<div class="card extra-view">${extra.render()}</div>`
      : html`<div class="card diagram">${machine.views.diagram()}</div><alu-panels class="card" .page=${page}></alu-panels>`;
    return html`<alu-header .page=${page}></alu-header>
      <main class=${classMap({ "with-extra-view": extra !== undefined, tall: view.isPanelTall })}
        @go-to-line=${({ detail }: CustomEvent<number>) => this.editor.source.goToLine(detail)}>
        <alu-controls .page=${page}></alu-controls>
        <alu-editor class="card" .page=${page}></alu-editor>
        ${besideEditor}
      </main>
      <alu-notices .page=${page}></alu-notices>
      <alu-dialogs .page=${page}></alu-dialogs>`;
  }
}
