import { piecesOutside } from "./markup.ts";

const UNSEEN = ["head", "script", "style"];
const BLOCK = /^(p|div|pre|li|tr|h[1-6]|blockquote|table|ul|ol)$/;

/** The text of HTML, in the lines that a browser shows. */
export function webPageText(html: string): string {
  const lines = [""];
  let isPreformatted = false;
  const append = (text: string): void => {
    lines[lines.length - 1] += text;
  };
  for (const piece of piecesOutside(html, UNSEEN)) {
    if (piece.kind === "text") {
      const [first, ...rest] = isPreformatted ? piece.text.split(/\r?\n/) : [piece.text.replace(/[\r\n]+/g, " ")];
      append(first);
      for (const line of rest) lines.push(line);
      continue;
    }
    if (piece.name === "pre") isPreformatted = piece.kind === "open";
    if (piece.name === "br" && piece.kind === "open") lines.push("");
    else if (piece.name === "td" && piece.kind === "close") append("\t");
    else if (BLOCK.test(piece.name) && /\S/.test(lines[lines.length - 1])) lines.push("");
    else if (BLOCK.test(piece.name)) lines[lines.length - 1] = "";
  }
  return lines.join("\n");
}
