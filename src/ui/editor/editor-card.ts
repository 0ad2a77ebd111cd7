import { redo, undo } from "@codemirror/commands";
import { html, nothing, type TemplateResult } from "lit";
import { customElement, query, state } from "lit/decorators.js";
import type { Fix, Remark } from "../../text/diagnostic.ts";
import { icon } from "../icons.ts";
import { FrameElement } from "../page.ts";
import type { MenuItem } from "../shell/menu-button.ts";
import { isUnsavedToFile, saveFile } from "../shell/program-actions.ts";
import type { Watchable } from "../state/observable.ts";
import { inputValue, option } from "../widgets.ts";
import { applyFix } from "./assistance.ts";
import { EDITOR_KEYS, type EditorShortcut } from "./editor-keys.ts";
import type { Caret, SourceEditor } from "./source-editor.ts";
import "../shell/menu-button.ts";
import "./problem-bar.ts";
import "./source-editor.ts";

/** A line's errors show once the keys have rested this long, or the caret has left it. */
const TYPING_PAUSE_MS = 1200;

/** The list of programs, the editor, and the errors of the text in it. */
@customElement("alu-editor")
export class EditorCard extends FrameElement {
  @query("alu-source") source!: SourceEditor;
  @state() private caretLine = 1;
  @state() private typingLine: number | undefined;
  private pause: ReturnType<typeof setTimeout> | undefined;

  protected override watched(): Watchable[] {
    return [this.page.workspace, this.page.savedFiles];
  }

  private onCaret({ detail: { line, isTyping } }: CustomEvent<Caret>): void {
    clearTimeout(this.pause);
    this.caretLine = line;
    this.typingLine = isTyping ? line : undefined;
    this.pause = setTimeout(() => {
      this.typingLine = undefined;
    }, TYPING_PAUSE_MS);
  }

  private menu(): TemplateResult {
    const m = this.m.editor;
    const { page } = this;
    const { showsMeanings } = page.view;
    const editing = (label: string, { key, act }: EditorShortcut): MenuItem => ({
      label,
      key,
      act: () => {
        act(this.source.editor, page);
        this.source.editor.focus();
      },
    });
    const groups = [
      [editing(m.undo, { key: "Ctrl+Z", act: undo }), editing(m.redo, { key: "Ctrl+Y", act: redo })],
      [
        editing(m.format, EDITOR_KEYS.format),
        editing(m.comment, EDITOR_KEYS.comment),
        editing(m.breakpoint, EDITOR_KEYS.breakpoint),
      ],
      [{ label: m.meanings, isChecked: showsMeanings, act: () => page.view.set({ showsMeanings: !showsMeanings }) }],
    ];
    return html`<alu-menu name=${m.menu} .label=${icon("more")} .groups=${groups}></alu-menu>`;
  }

  private toolbar(): TemplateResult {
    const m = this.m.programs;
    const { page } = this;
    const { programs } = page;
    const { id, current, all, isKept } = programs;
    const listed = isKept ? all : [...all, { id, program: current }];
    const unsaved = html`<button class="quiet unsaved" title=${m.unsavedHint} @click=${() => saveFile(page)}>${m.unsaved}</button>`;
    return html`<div class="toolbar">
      <select class="programs" aria-label=${m.title} @change=${(event: Event) => programs.open(inputValue(event))}>
        ${listed.map((each) => option(each.id, (each.id === id ? current : each.program).name, id))}
      </select>
      ${isUnsavedToFile(page) ? unsaved : nothing} ${this.menu()}
    </div>`;
  }

  protected override render(): TemplateResult {
    const { page, caretLine, typingLine } = this;
    return html`${this.toolbar()} ${page.machine.views.editorBanner?.()}
      <alu-source .page=${page} .typingLine=${typingLine} @caret=${this.onCaret}></alu-source>
      <alu-problems class="problems" .page=${page} .caretLine=${caretLine} .typingLine=${typingLine}
        @pick=${({ detail }: CustomEvent<Remark>) => this.source.goTo(detail.from, detail.to)}
        @fix=${({ detail }: CustomEvent<Fix>) => applyFix(this.source.editor, detail)}
        @resized=${() => this.source.reveal(caretLine)}></alu-problems>`;
  }
}
