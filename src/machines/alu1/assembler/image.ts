import { excerpt, fold, splitLines } from "../../../text/characters.ts";
import { binary, hex } from "../../../text/numbers.ts";
import { MEMORY_WORDS, WORD_BITS } from "../model/word.ts";
import { inputError } from "./messages/index.ts";

const HEX_DIGITS = 7;

/** One word a line, as `$readmemh` and `$readmemb` take them. */
export function formatImage(words: readonly number[], format: "hex" | "bin"): string {
  return words.map((word) => `${format === "hex" ? hex(word, HEX_DIGITS) : binary(word, WORD_BITS)}\n`).join("");
}

/** Reads either image. Comments pass, and so do spaces between the fields of a word written by hand. */
export function parseImage(text: string): number[] {
  const words: number[] = [];
  splitLines(text).forEach((written, index) => {
    const place = { line: index + 1 };
    const code = written.text.split(/#|\/\//, 1)[0];
    const digits = fold(code).replace(/[\s_]/g, "").replace(/^0x/, "");
    if (!digits) return;
    const isBinary = digits.length === WORD_BITS && /^[01]+$/.test(digits);
    const isHex = digits.length === HEX_DIGITS && /^[0-3][\da-f]+$/.test(digits);
    if (!isBinary && !isHex) throw inputError("bad-image", (m) => m.badImageWord(excerpt(code.trim())), place);
    if (words.length === MEMORY_WORDS) throw inputError("too-many-words", (m) => m.imageTooLong, place);
    words.push(Number.parseInt(digits, isBinary ? 2 : 16));
  });
  if (words.length === 0) throw inputError("empty-program", (m) => m.emptyImage);
  return words;
}
