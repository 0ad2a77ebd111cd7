import { jumpKind } from "../model/control-unit.ts";
import { DEFAULT_FIELDS, type FieldTable, placeOps } from "../model/field-table.ts";
import {
  addressInBits,
  decodeMemory,
  encodeWord,
  hasJumpPart,
  jumpPartText,
  type Microinstruction,
  wordFault,
} from "../model/word.ts";
import { formatSource } from "./format.ts";
import { inputError } from "./messages/index.ts";

/** Source that assembles to the same words. Throws an InputError for a word that no source can give. */
export function disassemble(words: readonly number[], fields: FieldTable = DEFAULT_FIELDS): string {
  words.forEach((word, address) => {
    const fault = wordFault(word, fields);
    if (fault) throw inputError("bad-word", (m, language) => m.atAddress(address, fault[language]));
  });
  const memory = decodeMemory(words, fields);
  const isLabelled = (word: Microinstruction): boolean => jumpKind(word) !== "never" && word.target < memory.length;
  const targets = new Set(memory.filter(isLabelled).map((word) => word.target));
  const lines: string[] = [];
  let skipped = 0;
  memory.forEach((word, address) => {
    if (words[address] === 0 && !targets.has(address) && address < memory.length - 1) {
      skipped++;
      return;
    }
    if (skipped > 0) lines.push(`+${skipped}`);
    skipped = 0;
    const label = targets.has(address) ? `L${address}: ` : "";
    const target = isLabelled(word) ? `L${word.target}` : addressInBits(word.target);
    const jump = hasJumpPart(word) || word.ops.length === 0 ? jumpPartText(word, target) : "";
    lines.push(label + word.ops.join(", ") + jump);
  });
  return formatSource(lines.map((line) => `${line}\n`).join(""));
}

/**
 * Addresses of words that will come back from the assembler with the same meaning in other bits:
 * source cannot say which of its several fields a micro-operation takes.
 */
export function reencodedAddresses(words: readonly number[], fields: FieldTable): number[] {
  return decodeMemory(words, fields).flatMap((word, address) =>
    encodeWord(placeOps(word.ops, fields) ?? [], word) === words[address] ? [] : [address],
  );
}
