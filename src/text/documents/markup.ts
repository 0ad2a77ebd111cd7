// Just enough of XML and HTML to take the text out of a document. It expands no entity that a file defines.

/** A tag, or the text between two. `<a/>` comes as an opening and a closing. */
export type Piece =
  { kind: "open"; name: string; attributes: string } | { kind: "close"; name: string } | { kind: "text"; text: string };

const TAG = /<[^<>]*>/g;
/** The namespace prefix is dropped, since each writer picks its own. */
const TAG_NAME = /^<\/?(?:[\w.-]{1,40}:)?([\w.-]{1,40})/;
const LAST_CODE_POINT = 0x10ffff;
// biome-ignore format: a table
const ENTITIES = new Map(Object.entries({
  amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " ", ensp: " ", emsp: " ", thinsp: " ", shy: "",
  ndash: "–", mdash: "—", minus: "−", times: "×", laquo: "«", raquo: "»", hellip: "…",
}));

function characterOf(entity: string, name: string): string {
  if (!name.startsWith("#")) return ENTITIES.get(name) ?? entity;
  const code = /^#x/i.test(name) ? Number.parseInt(name.slice(2), 16) : Number(name.slice(1));
  return code > 0 && code <= LAST_CODE_POINT ? String.fromCodePoint(code) : entity;
}

function unescaped(text: string): string {
  return text.replace(/&(#?\w{1,10});/g, characterOf);
}

export function* piecesOf(markup: string): Generator<Piece> {
  let textAt = 0;
  for (const { 0: tag, index } of markup.matchAll(TAG)) {
    if (index > textAt) yield { kind: "text", text: unescaped(markup.slice(textAt, index)) };
    textAt = index + tag.length;
    const name = TAG_NAME.exec(tag)?.[1].toLowerCase();
    if (!name) continue;
    if (tag[1] !== "/") yield { kind: "open", name, attributes: tag };
    if (tag[1] === "/" || tag.endsWith("/>")) yield { kind: "close", name };
  }
  if (textAt < markup.length) yield { kind: "text", text: unescaped(markup.slice(textAt)) };
}

/** The same, without the elements of these names and all that is inside them. */
export function* piecesOutside(markup: string, skipped: readonly string[]): Generator<Piece> {
  let depth = 0;
  for (const piece of piecesOf(markup)) {
    const isSkipped = piece.kind !== "text" && skipped.includes(piece.name);
    if (isSkipped) depth = Math.max(0, depth + (piece.kind === "open" ? 1 : -1));
    else if (depth === 0) yield piece;
  }
}

/** Makes the reader of one attribute, whatever its prefix. */
export function attributeReader(name: string): (attributes: string) => string | undefined {
  const pattern = new RegExp(`[\\s:]${name}=(?:"([^"]*)"|'([^']*)')`);
  return (attributes) => {
    const found = pattern.exec(attributes);
    return found ? unescaped(found[1] ?? found[2]) : undefined;
  };
}
