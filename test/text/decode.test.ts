import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { assemble } from "../../src/index.ts";
import { examples } from "../../src/machines/alu1/assembler/examples.ts";
import { decodeSource } from "../../src/machines/alu1/assembler/source-file.ts";
import { InputError } from "../../src/text/input-error.ts";
import { fixture, inCodePage } from "../support/programs.ts";

const { sources } = JSON.parse(fixture("inputs/expected.json"));

test.each(sources.files)("%s gives the clean file's words", (name) => {
  expect(assemble(decodeSource(fixture(`inputs/${name}`))).words).toEqual(sources.words);
});

const utf16 = (text) => Buffer.from(text, "utf16le");
const ENCODERS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": utf16,
  "UTF-16LE with a mark": (text) => utf16(`\ufeff${text}`),
  "UTF-16BE": (text) => utf16(text).swap16(),
  "UTF-16BE with a mark": (text) => utf16(`\ufeff${text}`).swap16(),
  "Windows-1251": (text) => inCodePage(text, "windows-1251"),
  CP866: (text) => inCodePage(text, "ibm866"),
  "KOI8-R": (text) => inCodePage(text, "koi8-r"),
};

describe.each(Object.entries(ENCODERS))("%s", (_, encode) => {
  test.each([
    "у4",
    "У4",
    "a: y4; х1, 0, a",
    "A: Y4; Х1, 0, A",
    "у4, у6; х1, 0, м1\nм1: у21",
    "y21 # СТОП",
    "y0,\u00a0y2",
    "конец: y21",
    "КОНЕЦ: Y21",
    "y21 # переход",
    "Y21 # БЕЗУСЛОВНЫЙ",
  ])("%j, where a letter or two is all the evidence", (text) => expect(decodeSource(encode(text))).toBe(text));

  test("every Russian example, with any line ending and a final Ctrl-Z", () => {
    const texts = examples("ru").map(({ source }) => source.replace(/[^\n -~а-яё]/gi, "-"));
    fc.assert(
      fc.property(
        fc.constantFrom(...texts),
        fc.constantFrom("\n", "\r\n", "\r", "\r\r\n"),
        fc.boolean(),
        (text, ending, capitals) => {
          const typed = capitals ? text.toUpperCase() : text;
          expect(decodeSource(encode(`${typed.replaceAll("\n", ending)}\x1a`))).toBe(typed);
        },
      ),
      { numRuns: 30 },
    );
  });
});

test("the flag overrides the guess", () => {
  expect(decodeSource(Uint8Array.of(0xf3, 0x34), "koi8-r")).toBe("С4");
});

test("UTF-8 that is cut inside a letter stays UTF-8", () => {
  expect(decodeSource(Buffer.from("у21 # стоп").subarray(0, -1))).toBe("у21 # сто\ufffd");
});

test.each([
  ["a Word document", zipSync({ "[Content_Types].xml": strToU8(""), "word/document.xml": strToU8("") })],
  ["an Excel workbook", zipSync({ "[Content_Types].xml": strToU8(""), "xl/workbook.xml": strToU8("") })],
  ["a Word document", Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), utf16("WordDocument")])],
  ["an RTF document", Buffer.from("{\\rtf1\\ansi y21}")],
  ["a PDF document", Buffer.from("%PDF-1.7")],
  ["a zip archive", zipSync({ "lab.alu": strToU8("y21") })],
  ["not a text file", Buffer.from("MZ\x90\0\x03 and a good deal more")],
])("%s is named as such", (name, bytes) => expect(() => decodeSource(bytes)).toThrow(name));

test("any bytes give text or an input error", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 200 }), (bytes) => {
      try {
        return !decodeSource(bytes).includes("\r");
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { numRuns: 2000 },
  );
});
