import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, placeholder, tooltips, type ViewUpdate } from "@codemirror/view";
import { customElement } from "lit/decorators.js";
import { withPlainLineEnds } from "../../text/characters.ts";
import type { PageState } from "../page.ts";
import { FrameElement } from "../page.ts";
import type { Watchable } from "../state/observable.ts";
import type { Listing } from "../state/workspace.ts";
import { assistance, fixAtCursor, format, showDiagnostics } from "./assistance.ts";
import { decorations, type Marks, marksField, setMarks } from "./decorations.ts";
import { breakpointsField, gutters, toggleBreakpoint } from "./gutters.ts";
import "./editor.css";

const wording = new Compartment();

/** Tells the state what the user has done in the editor. */
function passOn({ view, workspace, programs }: PageState, { state, startState, docChanged }: ViewUpdate): void {
  view.cursorLine = state.doc.lineAt(state.selection.main.head).number;
  if (docChanged && !state.readOnly && state.doc.toString() !== workspace.text) {
    programs.update({ source: state.doc.toString() });
  }
  const breakpoints = state.field(breakpointsField);
  if (breakpoints !== startState.field(breakpointsField)) workspace.player.set({ breakpoints });
}

function marksNow({ workspace, checker, view }: PageState): Marks {
  return {
    addresses: workspace.listing.addresses,
    next: workspace.nextLine,
    done: workspace.doneLine,
    unreached: checker.proof?.coverage?.unreached ?? [],
    showsMeanings: view.showsMeanings,
  };
}

/** CodeMirror over the open program. */
@customElement("alu-source")
export class SourceEditor extends FrameElement {
  readonly editor = new EditorView();
  private shown: { opened?: number; listing?: Listing } = {};

  protected override watched(): Watchable[] {
    return [this.page.workspace, this.page.checker];
  }

  goTo(anchor: number, head = anchor): void {
    this.editor.dispatch({ selection: { anchor, head }, scrollIntoView: true });
    this.editor.focus();
  }

  goToLine(line: number): void {
    this.goTo(this.editor.state.doc.line(Math.min(line, this.editor.state.doc.lines)).from);
  }

  private labels(): Extension {
    const { machine } = this.page;
    return [
      EditorView.contentAttributes.of({ "aria-label": machine.texts().editor, tabindex: "0" }),
      EditorState.phrases.of({ Completions: this.m.editor.completions }),
      placeholder(machine.language.placeholder()),
    ];
  }

  private freshState(): EditorState {
    const { workspace, machine } = this.page;
    const { language } = machine;
    const keys = [
      { key: "F2", run: (editor: EditorView) => toggleBreakpoint(editor) },
      { key: "Mod-.", run: (editor: EditorView) => fixAtCursor(editor, workspace.listing.diagnostics) },
      { key: "Shift-Alt-f", run: (editor: EditorView) => format(editor, language) },
    ];
    const extensions = [
      [
        history(),
        decorations(language),
        gutters,
        assistance(language),
        EditorView.lineWrapping,
        wording.of(this.labels()),
      ],
      keymap.of([...keys, ...defaultKeymap, ...historyKeymap]),
      tooltips({ position: "fixed" }),
      EditorState.readOnly.of(workspace.isReadOnly),
      EditorState.languageData.of(() => [{ commentTokens: { line: language.lineComment } }]),
      // The assembler knows more line breaks than CodeMirror does, and the two must count alike.
      EditorView.clipboardInputFilter.of(withPlainLineEnds),
      // A dropped file opens as a program of its own; CodeMirror would paste it into this one.
      EditorView.domEventHandlers({ drop: (event) => event.dataTransfer?.types.includes("Files") }),
      EditorView.updateListener.of((update) => passOn(this.page, update)),
    ];
    return EditorState.create({ doc: workspace.text, extensions });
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

  private showAnotherProgram(): void {
    const { programs, view, workspace } = this.page;
    this.editor.setState(this.freshState());
    this.editor.scrollDOM.scrollTop = 0;
    view.cursorLine = 1;
    this.shown = { opened: programs.opened };
    queueMicrotask(() => workspace.player.set({ breakpoints: [] }));
  }

  private showListing(): void {
    const { editor } = this;
    const { text, listing } = this.page.workspace;
    const { doc } = editor.state;
    if (doc.toString() !== text) editor.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
    const reworded = { effects: wording.reconfigure(this.labels()) };
    editor.dispatch(showDiagnostics(editor.state, listing.diagnostics), reworded);
    this.shown.listing = listing;
  }

  private showMarks(): void {
    const before = this.editor.state.field(marksField);
    const marks = marksNow(this.page);
    if (JSON.stringify(before) === JSON.stringify(marks)) return;
    this.editor.dispatch({ effects: setMarks.of(marks) });
    const line = marks.next ?? marks.done;
    if (line && before.done !== marks.done && this.page.workspace.run.position > 0) this.reveal(line);
  }

  protected override updated(): void {
    const { programs, workspace } = this.page;
    if (this.editor.dom.parentNode !== this) this.append(this.editor.dom);
    if (this.shown.opened !== programs.opened) this.showAnotherProgram();
    if (this.shown.listing !== workspace.listing) this.showListing();
    this.showMarks();
  }
}
