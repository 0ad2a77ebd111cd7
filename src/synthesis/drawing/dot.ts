import { printable } from "../../text/characters.ts";

/** Lines of a user's text as one DOT string. Graphviz gives meaning to backslashes and to entities in it. */
export function dotString(...lines: string[]): string {
  const escaped = (text: string): string => printable(text).replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;");
  return `"${lines.map(escaped).join("\\n")}"`;
}

export function digraph(name: string, statements: readonly string[]): string {
  const fonts = ["node", "edge"].map((kind) => `${kind} [fontname="Arial"]`);
  return `digraph ${name} {\n${[...fonts, ...statements].map((statement) => `  ${statement};\n`).join("")}}\n`;
}
