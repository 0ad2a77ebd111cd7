import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { type Diagnostic as LintDiagnostic, setDiagnostics } from "@codemirror/lint";
import type { EditorState, Extension, TransactionSpec } from "@codemirror/state";
import { type EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import { formatSource } from "../../machines/alu1/assembler/format.ts";
import { type Suggestion, suggestionsAt, tokenHelp } from "../../machines/alu1/ui/editor/line-help.ts";
import { rolesIn } from "../../machines/alu1/ui/editor/roles.ts";
import { fold } from "../../text/characters.ts";
import type { Diagnostic, Fix } from "../../text/diagnostic.ts";
import { bench } from "../app.ts";

function labelsIn(state: EditorState): string[] {
  const labels = Array.from(state.doc.iterLines(), (line) => /^\s*([^\s:;,#]+)\s*:/.exec(line)?.[1] ?? []);
  return [...new Set(labels.flat())];
}

function complete({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  const line = state.doc.lineAt(pos);
  const column = pos - line.from;
  const typed = /[\p{L}\p{N}_]*$/u.exec(line.text.slice(Math.max(0, column - 80), column))?.[0] ?? "";
  if (!typed && !explicit) return null;
  const all = suggestionsAt(line.text, column - typed.length, () => labelsIn(state), bench.fields, bench.language);
  // Filtered here, since a Cyrillic у must find y4.
  const options = all.filter(({ label }) => fold(label).startsWith(fold(typed)));
  return { from: pos - typed.length, options, filter: false };
}

function hover(view: EditorView, pos: number): Tooltip | null {
  const line = view.state.doc.lineAt(pos);
  const token = rolesIn(line.text).find(
    ({ role, from, to }) => role !== "punctuation" && line.from + from <= pos && pos <= line.from + to,
  );
  const help = token ? tokenHelp(token, bench.fields, bench.language) : [];
  if (!token || help.length === 0) return null;
  const dom = Object.assign(document.createElement("div"), { className: "hover-help", textContent: help.join("\n") });
  return { pos: line.from + token.from, end: line.from + token.to, above: true, create: () => ({ dom }) };
}

export const assistance: Extension = [
  autocompletion({
    override: [complete],
    icons: false,
    // Otherwise Enter after a whole `y2` would pick from the list instead of ending the line.
    selectOnOpen: false,
    optionClass: (option) => ((option as Suggestion).isTaken ? "taken" : ""),
  }),
  hoverTooltip(hover),
];

export function applyFix(view: EditorView, { from, to, insert }: Fix): void {
  if (view.state.readOnly) return;
  view.dispatch({ changes: { from, to, insert }, selection: { anchor: from + insert.length }, userEvent: "input" });
  view.focus();
}

/** Applies the first fix on the cursor's line. */
export function fixAtCursor(view: EditorView): boolean {
  const line = view.state.doc.lineAt(view.state.selection.main.head).number;
  const fix = bench.assembly.diagnostics.find((each) => each.line === line && each.fixes?.length)?.fixes?.[0];
  if (fix) applyFix(view, fix);
  return true;
}

/** Changes each line on its own, so that breakpoints and the cursor stay on theirs. */
export function format(view: EditorView): boolean {
  const { doc, readOnly, selection } = view.state;
  if (readOnly) return true;
  const lines = formatSource(doc.toString()).split("\n");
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
      message: help ? `${message}\n${help}` : message,
      actions: state.readOnly ? [] : fixes.map((fix) => ({ name: fix.title, apply: (view) => applyFix(view, fix) })),
    }),
  );
  return setDiagnostics(state, marks);
}
