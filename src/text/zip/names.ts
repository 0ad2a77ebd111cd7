import { decodeUnknown } from "../decode.ts";
import type { Header } from "./directory.ts";

const UTF8_FLAG = 1 << 11;
const LINE_FEED = 0x0a;
const SPACE = 0x20;

function isUtf8({ flags }: Header): boolean {
  return (flags & UTF8_FLAG) !== 0;
}

/** Control characters become spaces, so that no name can break its line. */
function asLine({ name }: Header): number[] {
  const printable = name.map((byte) => Math.max(byte, SPACE));
  return [...printable, LINE_FEED];
}

/** The names are judged together, since one short name says little about its code page. */
function guessNames(headers: Header[]): Map<Header, string> {
  const text = decodeUnknown(Uint8Array.from(headers.flatMap(asLine)));
  const lines = text.split("\n");
  return new Map(headers.map((header, index) => [header, lines[index] ?? ""]));
}

/** Some Windows tools write backslashes, and macOS writes «й» as a letter and a mark. */
function normalizePath(name: string): string {
  return name.replaceAll("\\", "/").normalize("NFC");
}

/** The path of each entry, in the order given. */
export function decodeNames(headers: Header[]): string[] {
  const guessed = guessNames(headers.filter((header) => !isUtf8(header)));
  const utf8 = new TextDecoder();
  const names = headers.map((header) => guessed.get(header) ?? utf8.decode(header.name));
  return names.map(normalizePath);
}
