import { toggleComment } from "@codemirror/commands";
import { type Extension, Prec } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { remarksOf } from "../../text/diagnostic.ts";
import { shortcutOf } from "../keys.ts";
import type { Page } from "../page.ts";
import { fixAtCursor, format } from "./assistance.ts";
import { toggleBreakpoint } from "./gutters.ts";

export interface EditorShortcut {
  key: string;
  act: (editor: EditorView, page: Page) => unknown;
}

export const EDITOR_KEYS = {
  breakpoint: { key: "F2", act: (editor) => toggleBreakpoint(editor) },
  fix: { key: "Ctrl+.", act: (editor, { workspace }) => fixAtCursor(editor, remarksOf(workspace.listing)) },
  comment: { key: "Ctrl+/", act: (editor) => toggleComment(editor) },
  format: { key: "Shift+Alt+F", act: (editor, { machine }) => format(editor, machine.language) },
} satisfies Record<string, EditorShortcut>;

/** Not CodeMirror's keymap, which goes by the character that a key gives. */
export function editorKeys(page: Page): Extension {
  const keydown = (event: KeyboardEvent, editor: EditorView): boolean => {
    const shortcut = shortcutOf(event);
    const found: EditorShortcut | undefined = Object.values(EDITOR_KEYS).find(({ key }) => key === shortcut);
    found?.act(editor, page);
    return found !== undefined;
  };
  return Prec.highest(EditorView.domEventHandlers({ keydown }));
}
