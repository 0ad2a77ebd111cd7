import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, placeholder, tooltips, type ViewUpdate } from "@codemirror/view";
import { customElement } from "lit/decorators.js";
import type { Assembly } from "../../machines/alu1/assembler/assemble.ts";
import { withPlainLineEnds } from "../../text/characters.ts";
import { BenchElement, bench, checker, programs, view } from "../app.ts";
import type { Watchable } from "../element.ts";
import { assistance, fixAtCursor, format, showDiagnostics } from "./assistance.ts";
import { decorations, type Marks, marksField, setMarks } from "./decorations.ts";
import { breakpointsField, gutters, toggleBreakpoint } from "./gutters.ts";
import "./editor.css";

const wording = new Compartment();

function report({ state, startState, docChanged }: ViewUpdate): void {
  view.cursorLine = state.doc.lineAt(state.selection.main.head).number;
  if (docChanged && !state.readOnly && state.doc.toString() !== bench.text) {
    programs.update({ source: state.doc.toString() });
  }
  const breakpoints = state.field(breakpointsField);
  if (breakpoints !== startState.field(breakpointsField)) bench.player.set({ breakpoints });
}

function marksNow(): Marks {
  const { run, runLines, assembly, language } = bench;
  return {
    lines: assembly.lines,
    next: run.status === "halted" ? undefined : runLines[run.now.address],
    done: run.now.step && runLines[run.now.step.address],
    unreached: checker.proof?.coverage?.unreached ?? [],
    meanings: view.showsMeanings && bench.mode !== "control" ? language : undefined,
  };
}

/** CodeMirror over the open program. */
@customElement("alu-source")
export class SourceEditor extends BenchElement {
  readonly editor = new EditorView();
  private shown: { opened?: number; assembly?: Assembly } = {};

  protected override watched(): Watchable[] {
    return [bench, view, checker];
  }

  goTo(anchor: number, head = anchor): void {
    this.editor.dispatch({ selection: { anchor, head }, scrollIntoView: true });
    this.editor.focus();
  }

  goToLine(line: number): void {
    this.goTo(this.editor.state.doc.line(Math.min(line, this.editor.state.doc.lines)).from);
  }

  private words(): Extension {
    const m = this.m.editor;
    return [
      EditorView.contentAttributes.of({ "aria-label": m.title, tabindex: "0" }),
      EditorState.phrases.of({ Completions: m.completions }),
      placeholder(bench.program.words ? m.emptyMemory : m.placeholder),
    ];
  }

  private freshState(): EditorState {
    const keys = [
      { key: "F2", run: (editor: EditorView) => toggleBreakpoint(editor) },
      { key: "Mod-.", run: fixAtCursor },
      { key: "Shift-Alt-f", run: format },
    ];
    const extensions = [
      [history(), decorations, gutters, assistance, EditorView.lineWrapping, wording.of(this.words())],
      keymap.of([...keys, ...defaultKeymap, ...historyKeymap]),
      tooltips({ position: "fixed" }),
      EditorState.readOnly.of(bench.program.words !== undefined),
      EditorState.languageData.of(() => [{ commentTokens: { line: "#" } }]),
      // The assembler knows more line breaks than CodeMirror does, and the two must count alike.
      EditorView.clipboardInputFilter.of(withPlainLineEnds),
      // A dropped file opens as a program of its own; CodeMirror would paste it into this one.
      EditorView.domEventHandlers({ drop: (event) => event.dataTransfer?.types.includes("Files") }),
      EditorView.updateListener.of(report),
    ];
    return EditorState.create({ doc: bench.text, extensions });
  }

  /** Scrolls the editor alone: on a phone, the page must stay at the diagram. */
  private reveal(line: number): void {
    this.editor.requestMeasure({
      read: (editor) => editor.lineBlockAt(editor.state.doc.line(Math.min(line, editor.state.doc.lines)).from),
      write: ({ top, bottom }, { scrollDOM }) => {
        const isInSight = top >= scrollDOM.scrollTop && bottom + 8 <= scrollDOM.scrollTop + scrollDOM.clientHeight;
        if (!isInSight) scrollDOM.scrollTop = top - scrollDOM.clientHeight / 2;
      },
    });
  }

  protected override updated(): void {
    const { editor } = this;
    const { text, assembly } = bench;
    if (editor.dom.parentNode !== this) this.append(editor.dom);
    if (this.shown.opened !== programs.opened) {
      editor.setState(this.freshState());
      editor.scrollDOM.scrollTop = 0;
      view.cursorLine = 1;
      this.shown = { opened: programs.opened };
      queueMicrotask(() => bench.player.set({ breakpoints: [] }));
    }
    if (this.shown.assembly !== assembly) {
      const { doc } = editor.state;
      if (doc.toString() !== text) editor.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
      const reworded = { effects: wording.reconfigure(this.words()) };
      editor.dispatch(showDiagnostics(editor.state, assembly.diagnostics), reworded);
      this.shown.assembly = assembly;
    }
    const [before, marks] = [editor.state.field(marksField), marksNow()];
    if (JSON.stringify(before) === JSON.stringify(marks)) return;
    editor.dispatch({ effects: setMarks.of(marks) });
    const line = marks.next ?? marks.done;
    if (line && before.done !== marks.done && bench.run.position > 0) this.reveal(line);
  }
}
