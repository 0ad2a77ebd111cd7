import type { Piece } from "../../../../../grammar/alu1/syntax.ts";
import { type Lexeme, lexemesOf } from "./lexemes.ts";
import { Obstacle } from "./obstacle.ts";
import { isPlainlyTransfer, parseFormula, parsePhrases, startsFormula } from "./parse-phrases.ts";
import type { Phrase } from "./syntax.ts";

/** Far beyond any transfer. It bounds the parser's depth. */
const LONGEST_CODE = 300;
/** A line with none of these, and no assignment, is in the book's language. */
const KEYWORDS = ["if", "goto", "stop", "empty"];

/** A line that holds transfers in place of micro-operations. */
export interface TypedLine {
  label?: Piece;
  gap?: Piece;
  /** What is to be replaced: all but the label, the gap and the comment. */
  body: Piece;
  /** What must follow the replacement: the `#` for a comment that starts with `//`. */
  suffix: string;
  /** Or why they cannot be read. */
  phrases: Phrase[] | Obstacle;
}

/** The label in the book's `; 1, 0, stop` is no keyword. */
function hasKeyword(lexemes: readonly Lexeme[]): boolean {
  const followsInvertBit = (index: number): boolean => /^[01]$/.test(lexemes[index - 2]?.key ?? "");
  return lexemes.some(({ key }, index) => KEYWORDS.includes(key) && !followsInvertBit(index));
}

/** Undefined if the line is something else. Only for a line that does not assemble. */
export function readTypedLine(line: string): TypedLine | undefined {
  const [code] = line.slice(0, LONGEST_CODE + 1).split("#", 1);
  if (code.length > LONGEST_CODE) return undefined;
  const lexemes = lexemesOf(code);
  const commentAt = lexemes.findIndex(({ key }) => key === "//");
  const [slashes] = commentAt < 0 ? [] : lexemes.splice(commentAt);
  const [label] = lexemes[0]?.isWord && lexemes[1]?.key === ":" ? lexemes.splice(0, 2) : [];
  const [, gap] = lexemes[0]?.key === "+" && /^\d+$/.test(lexemes[1]?.key ?? "") ? lexemes.splice(0, 2) : [];

  const isPlain = isPlainlyTransfer(lexemes);
  const isFormula = !isPlain && startsFormula(lexemes);
  if (!isPlain && !isFormula && !hasKeyword(lexemes)) return undefined;

  const { from } = lexemes[0];
  const end = lexemes[lexemes.length - 1].to;
  const to = slashes?.to ?? end;
  const suffix = slashes ? `${line.slice(end, slashes.from)}#` : "";
  const place = { label, gap, body: { text: line.slice(from, end), from, to }, suffix };
  try {
    return { ...place, phrases: isFormula ? parseFormula(lexemes) : parsePhrases(lexemes) };
  } catch (error) {
    if (!(error instanceof Obstacle)) throw error;
    return isPlain ? { ...place, phrases: error } : undefined;
  }
}
