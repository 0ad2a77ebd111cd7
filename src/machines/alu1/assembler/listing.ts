import { parseLine } from "../../../../grammar/alu1/parser.ts";
import { excerpt, splitLines } from "../../../text/characters.ts";
import { alignColumns } from "../../../text/columns.ts";
import type { Language } from "../../../text/language.ts";
import { meaning } from "../model/transfers.ts";
import { WORD_LAYOUT, wordPartsInBinary } from "../model/word.ts";
import { type Assembly, addressNamer } from "./assemble.ts";
import { instructionText } from "./format.ts";
import { messages } from "./messages/index.ts";

/** A header, then a row for each word: address, fields in binary, source and meaning. */
export function listingRows(assembly: Assembly, source: string, language: Language): string[][] {
  const m = messages[language].listing;
  const lines = splitLines(source);
  const labelled = new Set(Object.values(assembly.labels));
  const namer = addressNamer(assembly.labels);
  const nameOf = (address: number): string => excerpt(namer(address));
  const rows = assembly.words.map((word, address) => {
    const line = assembly.lines[address];
    const code = line ? instructionText({ ...parseLine(lines[line - 1].text), gap: undefined }) : "";
    const label = labelled.has(address) ? `${nameOf(address)}: ` : "";
    const text = label + excerpt(code, 80);
    return [String(address), ...wordPartsInBinary(word), text, meaning(assembly.memory[address], language, nameOf)];
  });
  const fields = WORD_LAYOUT.map(({ name }) => (name === "A" ? m.jump : name));
  return [[m.address, ...fields, m.source, m.meaning], ...rows];
}

export function formatListing(assembly: Assembly, source: string, language: Language): string {
  return `${alignColumns(listingRows(assembly, source, language), [0]).join("\n")}\n`;
}
