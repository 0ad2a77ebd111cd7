import { piecesOutside } from "./markup.ts";
import { brokenDocument, openOfficeFile } from "./office-parts.ts";

/** Formatting, text that tracked changes have removed, and the second copy of a text box. */
const UNSEEN = ["ppr", "del", "movefrom", "fallback"];
const CHARACTERS = new Map(Object.entries({ tab: "\t", br: "\n", cr: "\n", nobreakhyphen: "-" }));

function textOf(xml: string): string {
  const parts: string[] = [];
  let isInText = false;
  for (const piece of piecesOutside(xml, UNSEEN)) {
    if (piece.kind === "text") {
      if (isInText) parts.push(piece.text);
    } else if (piece.name === "t") isInText = piece.kind === "open";
    else if (piece.kind === "open" && CHARACTERS.has(piece.name)) parts.push(CHARACTERS.get(piece.name) ?? "");
    else if (piece.kind === "close" && (piece.name === "p" || piece.name === "tr")) parts.push("\n");
    // A row of a table is one line, so its cell's last paragraph ends with a tab.
    else if (piece.kind === "close" && piece.name === "tc") parts.splice(-1, 1, "\t");
  }
  return parts.join("");
}

/** The body of a .docx, a paragraph a line. `onUnpack` may throw to refuse a size. */
export async function wordText(bytes: Uint8Array, onUnpack?: (size: number) => void): Promise<string> {
  const readPart = await openOfficeFile(bytes, onUnpack);
  const xml = await readPart(/^word\/document\d*\.xml$/);
  if (xml === undefined) throw brokenDocument();
  return textOf(xml);
}
