import { binary, range } from "../../../../text/numbers.ts";
import { FIELD_NAMES, type FieldTable } from "../../model/field-table.ts";
import { addressInBits, decodeWord, jumpPartText, wordParts } from "../../model/word.ts";

/** The program ends with the last word that is not zero. */
export function withBitFlipped(words: readonly number[], address: number, bit: number): number[] {
  const flipped = range(Math.max(words.length, address + 1)).map((at) => words[at] ?? 0);
  flipped[address] ^= 1 << bit;
  return flipped.slice(0, flipped.findLastIndex((word) => word !== 0) + 1);
}

/**
 * Control memory filled by hand, spelled out a line a word. Unlike the disassembler it refuses nothing:
 * a word that breaks a rule becomes a line that the assembler reports.
 */
export function spelledOut(words: readonly number[], fields: FieldTable): string {
  const lines = words.map((word) => {
    const { ops, ...jump } = decodeWord(word, fields);
    const codes = wordParts(word);
    const unassigned = FIELD_NAMES.flatMap((name, field) =>
      codes[field] !== 0 && !fields[field][codes[field] - 1] ? `${name}_${binary(codes[field], 3)}` : [],
    );
    return [...ops, ...unassigned].join(", ") + jumpPartText(jump, addressInBits(jump.target));
  });
  return lines.join("\n");
}
