import { type Extension, type Range, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import { lineMeaning } from "../../machines/alu1/ui/editor/line-help.ts";
import { rolesIn } from "../../machines/alu1/ui/editor/roles.ts";
import type { Language } from "../../text/language.ts";

/** What the editor shows of the machine. Lines count from 1. */
export interface Marks {
  /** The line of each address. */
  lines: readonly (number | null)[];
  /** The word that runs next. */
  next?: number | null;
  /** The word that the diagram shows. */
  done?: number | null;
  unreached: readonly number[];
  /** The language of the register transfers, if they are shown. */
  meanings?: Language;
}

/** A longer line is no microinstruction, and colouring it would only slow typing. */
const LONGEST_DECORATED_LINE = 2000;

export const setMarks = StateEffect.define<Marks>();

export const marksField = StateField.define<Marks>({
  create: () => ({ lines: [], unreached: [] }),
  update: (marks, { effects }) => effects.findLast((effect) => effect.is(setMarks))?.value ?? marks,
});

function decorate(view: EditorView): DecorationSet {
  const { doc } = view.state;
  const { next, done, unreached, meanings } = view.state.field(marksField);
  const ranges: Range<Decoration>[] = [];
  for (let number = doc.lineAt(view.viewport.from).number; number <= doc.lineAt(view.viewport.to).number; number++) {
    const { from, text } = doc.line(number);
    if (text.length > LONGEST_DECORATED_LINE) continue;
    const meaning = meanings && lineMeaning(text, meanings);
    const states = { next: number === next, done: number === done, unreached: unreached.includes(number) };
    const names = Object.entries(states).flatMap(([name, isSo]) => (isSo ? `line-${name}` : []));
    // An attribute and not a widget, so that the meaning is never selected, copied or stepped over.
    const attributes = meaning ? { "data-meaning": meaning } : undefined;
    ranges.push(Decoration.line({ class: names.join(" "), attributes }).range(from));
    for (const token of rolesIn(text)) {
      ranges.push(Decoration.mark({ class: `token-${token.role}` }).range(from + token.from, from + token.to));
    }
  }
  return Decoration.set(ranges, true);
}

export const decorations: Extension = [marksField, EditorView.decorations.of(decorate)];
