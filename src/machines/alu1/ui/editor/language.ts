import type { Language } from "../../../../text/language.ts";
import type { EditorLanguage } from "../../../../ui/editor/language.ts";
import { memoizeByLine, memoizeLast } from "../../../../ui/state/observable.ts";
import { formatSource } from "../../assembler/format.ts";
import { messages } from "../messages/index.ts";
import type { Alu1Workspace } from "../state/workspace.ts";
import { lineMeaning, suggestionsAt, tokenHelp } from "./line-help.ts";
import { rewritesAt } from "./rewrites.ts";
import { rolesIn } from "./roles.ts";

const LEADING_LABEL = /^\s*([^\s:;,#]+)\s*:(?!\s*=)/;

const meaningsIn = memoizeLast((language: Language) => memoizeByLine((line) => lineMeaning(line, language)));

function labelsIn(lines: Iterable<string>): string[] {
  const labels = Array.from(lines).flatMap((line) => LEADING_LABEL.exec(line)?.[1] ?? []);
  return [...new Set(labels)];
}

export function editorLanguage(workspace: Alu1Workspace): EditorLanguage {
  return {
    lineComment: "#",
    placeholder() {
      const m = messages[workspace.language].editor;
      return workspace.program.words ? m.emptyMemory : m.placeholder;
    },
    tokensIn: memoizeByLine(rolesIn),
    helpFor: (token) => tokenHelp(token, workspace.fields, workspace.language),
    suggestionsAt: (line, column, allLines) =>
      suggestionsAt(line, column, () => labelsIn(allLines), workspace.fields, workspace.language),
    rewritesAt(line, column, allLines) {
      const rules = { fields: workspace.fields, abstract: workspace.mode === "control" };
      return rewritesAt(line, column, () => labelsIn(allLines), rules, workspace.language);
    },
    // Without the datapath, a micro-operation is only a name.
    meaningOf: (line) => (workspace.mode === "control" ? undefined : meaningsIn(workspace.language)(line)),
    format: formatSource,
  };
}
