import { splitLines } from "../../text/characters.ts";
import { decodeText } from "../../text/decode.ts";
import { isZipped } from "../../text/documents/office-parts.ts";
import { webPageText } from "../../text/documents/web-page.ts";
import { wordText } from "../../text/documents/word.ts";
import { MAX_TEXT_BYTES, MEBIBYTE, oversized, tooLarge } from "../../text/limits.ts";
import type { LineKind } from "../grader.ts";
import { isOnlineText, isWordName } from "./file-names.ts";
import { type LineJudge, listingIn } from "./listing.ts";

/** The most that we unpack of a Word file, or of a zip inside a zip. Pictures make both large. */
export const MAX_CONTAINER_BYTES = 64 * MEBIBYTE;

/** A file that is read only if it is no larger than the limit. */
export type LimitedReader = (limit: number) => Promise<Uint8Array>;

/** A program with slips in it still looks like one, and a note that quotes a line of it does not. */
export function looksLikeProgram(source: string, lineKind: LineJudge): boolean {
  const kinds = splitLines(source).map(({ text }) => lineKind(text));
  const count = (kind: LineKind): number => kinds.filter((each) => each === kind).length;
  return count("code") > 0 && count("code") >= count("prose");
}

function programIn(text: string, lineKind: LineJudge): Uint8Array {
  if (text.length > MAX_TEXT_BYTES) throw tooLarge(MAX_TEXT_BYTES);
  // The byte-order mark keeps `--encoding` from applying to it.
  return new TextEncoder().encode(`\ufeff${listingIn(text, lineKind)}`);
}

/** The bytes of a source, or the program in a .docx or in Moodle's online text. `onUnpack` may refuse a size. */
export async function programBytes(
  path: string,
  read: LimitedReader,
  lineKind: LineJudge,
  onUnpack?: (size: number) => void,
): Promise<Uint8Array> {
  if (isOnlineText(path)) return programIn(webPageText(decodeText(await read(MAX_TEXT_BYTES))), lineKind);
  if (!isWordName(path)) return read(MAX_TEXT_BYTES);
  const bytes = await read(MAX_CONTAINER_BYTES);
  if (isZipped(bytes)) return programIn(await wordText(bytes, onUnpack), lineKind);
  if (bytes.length > MAX_TEXT_BYTES) throw oversized(bytes, MAX_TEXT_BYTES);
  return bytes;
}
