import { element, htmlDocument, monoTable, preformatted } from "../../text/html-document.ts";
import type { Language } from "../../text/language.ts";
import type { Part, Section } from "./document.ts";

function markupOf(part: Part): string {
  if (part.kind === "text") return element("p", part.text);
  if (part.kind === "formulas") return preformatted(part.lines);
  return part.kind === "table" ? monoTable([part.header, ...part.rows]) : part.svg;
}

/** The report as a page that stands alone, to print or to paste from. */
export function reportHtml(title: string, sections: readonly Section[], language: Language): string {
  const body = sections.flatMap((section) => [element("h2", section.title), ...section.parts.map(markupOf)]);
  return htmlDocument(title, body, language);
}
