import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { OPS } from "../../src/machines/alu1/model/operations.ts";
import { root } from "./cli.ts";

export const fixture = (name) => readFileSync(join(root, "test/fixtures", name));
export const example = (name) => readFileSync(join(root, "microprograms", `${name}.alu`), "utf8");

/** Any five fields, with micro-operations absent, repeated across fields, or in conflict. */
export const anyFieldTable = fc.array(
  fc
    .uniqueArray(fc.constantFrom(...OPS), { minLength: 5, maxLength: 7 })
    .map((ops) => [...ops, null, null].slice(0, 7)),
  { minLength: 5, maxLength: 5 },
);

/** Uniform bits, with most jumps kept near the program so that runs are long. */
export const anyWords = fc
  .array(fc.noBias(fc.integer({ min: 0, max: 2 ** 26 - 1 })), { minLength: 1, maxLength: 128, size: "max" })
  .chain((words) =>
    fc.constantFrom(
      words,
      words.slice(0, 12),
      Array.from({ length: 128 }, (_, at) => words[at % words.length]),
    ),
  )
  .map((words) => words.map((word) => (word & ~127) | ((word & 127) % Math.min(128, words.length + 1))));

/** Bytes of `text` in a code page, found by inverting the platform's decoder. */
export function inCodePage(text, page) {
  const upper = new TextDecoder(page).decode(Uint8Array.from({ length: 128 }, (_, byte) => 128 + byte));
  return Uint8Array.from(text, (letter) => (letter < "\x80" ? letter.charCodeAt(0) : 128 + upper.indexOf(letter)));
}
