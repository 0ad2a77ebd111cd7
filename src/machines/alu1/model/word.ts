import { type Localized, localize } from "../../../text/language.ts";
import { binary } from "../../../text/numbers.ts";
import { CONDITIONS, type Condition } from "./conditions.ts";
import { DEFAULT_FIELDS, FIELD_NAMES, type FieldTable } from "./field-table.ts";
import { messages } from "./messages/index.ts";
import { inSignalOrder, OPERATIONS, type Op, rivalOf, type Selection, select } from "./operations.ts";

export const MEMORY_WORDS = 128;
export const WORD_BITS = 26;
export const ADDRESS_BITS = 7;

/** The parts of a word, most significant first; `shift` is the position of a part's lowest bit. */
export const WORD_LAYOUT = [
  ...FIELD_NAMES.map((name, index) => ({ name, bits: 3, shift: 23 - 3 * index })),
  { name: "X", bits: 3, shift: 8 },
  { name: "i", bits: 1, shift: 7 },
  { name: "A", bits: ADDRESS_BITS, shift: 0 },
];

export interface Jump {
  condition: Condition;
  inverted: boolean;
  target: number;
}

export interface Microinstruction extends Jump {
  ops: readonly Op[];
  units: Selection;
}

/** The assembled words from address 0. A run that passes the last one has run off the end. */
export type ControlMemory = readonly Microinstruction[];

export const NO_JUMP: Jump = { condition: "0", inverted: false, target: 0 };

/** Whether its source needs the part after the semicolon, even if it never jumps. */
export function hasJumpPart({ condition, inverted, target }: Jump): boolean {
  return condition !== "0" || inverted || target !== 0;
}

/** How source gives a target that has no label. */
export function addressInBits(address: number): string {
  return binary(address, ADDRESS_BITS);
}

/** As source, from the semicolon on. */
export function jumpPartText({ condition, inverted }: Omit<Jump, "target">, target: string): string {
  return `; ${condition}, ${Number(inverted)}, ${target}`;
}

export function microinstruction(
  ops: readonly Op[],
  { condition, inverted, target }: Jump = NO_JUMP,
): Microinstruction {
  return { ops: inSignalOrder([...new Set(ops)]), units: select(ops), condition, inverted, target };
}

export function encodeWord(fieldCodes: readonly number[], jump: Jump): number {
  const parts = [...fieldCodes, CONDITIONS.indexOf(jump.condition), Number(jump.inverted), jump.target];
  return WORD_LAYOUT.reduce((word, { shift }, index) => word | (parts[index] << shift), 0);
}

export function wordParts(word: number): number[] {
  return WORD_LAYOUT.map(({ bits, shift }) => (word >> shift) & ((1 << bits) - 1));
}

export function wordPartsInBinary(word: number): string[] {
  return wordParts(word).map((part, index) => binary(part, WORD_LAYOUT[index].bits));
}

/** An unassigned code does nothing. */
export function decodeWord(word: number, table: FieldTable = DEFAULT_FIELDS): Microinstruction {
  const parts = wordParts(word);
  const [condition, inverted, target] = parts.slice(FIELD_NAMES.length);
  const ops = table.flatMap((field, index) => field[parts[index] - 1] ?? []);
  return microinstruction(ops, { condition: CONDITIONS[condition], inverted: inverted === 1, target });
}

export function decodeMemory(words: readonly number[], table: FieldTable = DEFAULT_FIELDS): ControlMemory {
  return words.map((word) => decodeWord(word, table));
}

/** Why no source could give this word; words filled in by hand can break rules that the assembler keeps. */
export function wordFault(word: number, table: FieldTable = DEFAULT_FIELDS): Localized | undefined {
  const parts = wordParts(word);
  const unassigned = table.findIndex((field, index) => parts[index] !== 0 && !field[parts[index] - 1]);
  if (unassigned >= 0) {
    return localize(messages, (m) => m.unassignedCode(FIELD_NAMES[unassigned], binary(parts[unassigned], 3)));
  }
  const { ops } = decodeWord(word, table);
  for (const op of ops) {
    const rival = rivalOf(op, ops);
    if (rival) return localize(messages, (m) => m.neverTogether(op, rival, m.unitConflict[OPERATIONS[op].unit]));
  }
  return undefined;
}
