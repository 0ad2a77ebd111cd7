import { escapeMarkup } from "../../text/characters.ts";
import { element } from "../../text/html-document.ts";
import { messages } from "../class/messages/index.ts";
import type { ClassReport, Result } from "../class/results.ts";
import type { Group } from "../likeness/groups.ts";
import { type ComparedLine, LINE_SIGNS, sideBySide } from "../likeness/side-by-side.ts";
import { resultTitle } from "./class-wording.ts";

/** A whole class may have copied one program, and a few pairs show that as well as all would. */
const MOST_PAIRS = 10;

const STYLE = `<style>
.pair { width: 100%; table-layout: fixed; margin: 1em 0 } .pair th { overflow-wrap: anywhere }
.pair td { white-space: pre-wrap; overflow-wrap: anywhere; vertical-align: top; border-width: 0 1px }
.pair { border-bottom: 1px solid #cdd3dc } .different { background: #fff1c9 } .idle { color: #566173; background: #f4f6f9 }
</style>`;

function cell(line: ComparedLine | undefined): string {
  if (!line) return "<td></td>";
  const place = `${String(line.line).padStart(3)} ${LINE_SIGNS[line.kind].padEnd(1)}`;
  return `<td class="${line.kind}">${place} ${escapeMarkup(line.text)}</td>`;
}

function pairTable(left: Result, right: Result): string {
  const header = [left, right].map((result) => element("th", resultTitle(result))).join("");
  const rows = sideBySide(left.outline?.lines ?? [], right.outline?.lines ?? []);
  const body = rows.map((row) => `<tr>${row.map(cell).join("")}</tr>`).join("\n");
  return `<table class="pair mono"><thead><tr>${header}</tr></thead>${body}</table>`;
}

/** Each program of a group beside its first. */
export function likenessSections({ similar, results, language }: ClassReport): string[] {
  if (similar.length === 0) return [];
  const m = messages[language].likeness;
  const section = ({ members, example }: Group, index: number): string[] => {
    const [first, ...others] = members.map((member) => results[member]);
    return [
      `<h3 id="alike-${index + 1}">${escapeMarkup(m.heading(index + 1, members.length))}</h3>`,
      ...(example ? [element("p", m.example(example))] : []),
      ...others.slice(0, MOST_PAIRS).map((other) => pairTable(first, other)),
      ...(others.length > MOST_PAIRS ? [element("p", m.notShown(others.length - MOST_PAIRS))] : []),
    ];
  };
  return [STYLE, element("h2", m.title), element("p", `${m.caution} ${m.legend}`), ...similar.flatMap(section)];
}
