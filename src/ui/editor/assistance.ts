import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { type Diagnostic as LintDiagnostic, setDiagnostics } from "@codemirror/lint";
import type { EditorState, Extension, TransactionSpec } from "@codemirror/state";
import { type EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import { html, render } from "lit";
import { fold } from "../../text/characters.ts";
import type { Diagnostic, Fix } from "../../text/diagnostic.ts";
import { withCode, withoutBackticks } from "../widgets.ts";
import type { EditorLanguage, Suggestion } from "./language.ts";

/** No name is longer, and a pasted line may have a megabyte. */
const LONGEST_WORD = 80;

function messageNode(message: string): HTMLElement {
  const node = document.createElement("span");
  render(html`${withCode(message)}`, node);
  return node;
}

function complete(language: EditorLanguage, { state, pos, explicit }: CompletionContext): CompletionResult | null {
  const line = state.doc.lineAt(pos);
  const column = pos - line.from;
  const typed = /[\p{L}\p{N}_]*$/u.exec(line.text.slice(Math.max(0, column - LONGEST_WORD), column))?.[0] ?? "";
  if (!typed && !explicit) return null;
  const all = language.suggestionsAt(line.text, column - typed.length, state.doc.iterLines());
  // Filtered here, since a Cyrillic у must find a Latin y.
  const options = all.filter(({ label }) => fold(label).startsWith(fold(typed)));
  const shown = options.map(({ info, ...option }) => ({ ...option, info: info && (() => messageNode(info)) }));
  return { from: pos - typed.length, options: shown, filter: false };
}

function hover(language: EditorLanguage, view: EditorView, pos: number): Tooltip | null {
  const line = view.state.doc.lineAt(pos);
  const token = language
    .tokensIn(line.text)
    .find(({ role, from, to }) => role !== "punctuation" && line.from + from <= pos && pos <= line.from + to);
  const help = token ? language.helpFor(token) : [];
  if (!token || help.length === 0) return null;
  const dom = Object.assign(document.createElement("div"), { className: "hover-help", textContent: help.join("\n") });
  return { pos: line.from + token.from, end: line.from + token.to, above: true, create: () => ({ dom }) };
}

export function assistance(language: EditorLanguage): Extension {
  return [
    autocompletion({
      override: [(context) => complete(language, context)],
      icons: false,
      // Otherwise Enter after a whole word would pick from the list instead of ending the line.
      selectOnOpen: false,
      optionClass: (option) => ((option as Pick<Suggestion, "isTaken">).isTaken ? "taken" : ""),
    }),
    hoverTooltip((view, pos) => hover(language, view, pos)),
  ];
}

export function applyFix(view: EditorView, { from, to, insert }: Fix): void {
  if (view.state.readOnly) return;
  view.dispatch({ changes: { from, to, insert }, selection: { anchor: from + insert.length }, userEvent: "input" });
  view.focus();
}

/** Applies the first fix on the cursor's line. */
export function fixAtCursor(view: EditorView, diagnostics: readonly Diagnostic[]): boolean {
  const line = view.state.doc.lineAt(view.state.selection.main.head).number;
  const fix = diagnostics.find((each) => each.line === line && each.fixes?.length)?.fixes?.[0];
  if (fix) applyFix(view, fix);
  return true;
}

/** Changes each line on its own, so that breakpoints and the cursor stay on theirs. */
export function format(view: EditorView, language: EditorLanguage): boolean {
  const { doc, readOnly, selection } = view.state;
  if (readOnly) return true;
  const lines = language.format(doc.toString()).split("\n");
  const changes = view.state.changes(
    lines.flatMap((insert, index) => {
      const { from, to, text } = doc.line(index + 1);
      return text === insert ? [] : { from, to, insert };
    }),
  );
  view.dispatch({ changes, selection: { anchor: changes.mapPos(doc.lineAt(selection.main.head).to) } });
  return true;
}

export function showDiagnostics(state: EditorState, diagnostics: readonly Diagnostic[]): TransactionSpec {
  const marks = diagnostics.map(
    ({ from, to, severity, message, help, fixes = [] }): LintDiagnostic => ({
      from,
      to,
      severity,
      message: withoutBackticks(message),
      renderMessage: () => messageNode(help ? `${message}\n${help}` : message),
      actions: state.readOnly ? [] : fixes.map((fix) => ({ name: fix.title, apply: (view) => applyFix(view, fix) })),
    }),
  );
  return setDiagnostics(state, marks);
}
