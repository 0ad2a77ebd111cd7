import { decodeText, type Encoding } from "../../../text/decode.ts";

/**
 * A Cyrillic у where a micro-operation belongs, or х where a condition does. The position matters:
 * one byte is у in KOI8-R and Х in Windows-1251, and another is the reverse. In a task file, a register in quotes.
 */
const CYRILLIC_SIGNALS = /(?:^|[,:\d"])\s{0,16}у\d|;\s{0,16}х\d|"(?:[авс]|р[08]|сч)"/gim;

/** Reads a source, a field table or a task file in whatever encoding it was saved. */
export function decodeSource(bytes: Uint8Array, encoding?: Encoding): string {
  return decodeText(bytes, { encoding, expected: CYRILLIC_SIGNALS });
}
