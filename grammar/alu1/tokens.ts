import { createToken, type IToken, type TokenType } from "chevrotain";
import { INVISIBLE } from "../../src/text/characters.ts";

/** Latin, Greek and Cyrillic letters, accents, and digits, with their subscript and full-width forms. */
const LETTER =
  "\\w\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u024f\\u0300-\\u036f\\u0386-\\u052f\\u2080-\\u2089\\uff10-\\uff19\\uff21-\\uff3a\\uff41-\\uff5a";
const WORD = new RegExp(`[${LETTER}](?:[${LETTER}${INVISIBLE}]*[${LETTER}])?`, "y");
const SPACE = new RegExp(`[\\s\\x1a${INVISIBLE}]+`, "y");

/** Names and numbers alike: what a word is depends on its place. */
export const Word = createToken({ name: "Word" });
export const Colon = createToken({ name: "Colon", label: ":" });
export const Comma = createToken({ name: "Comma", label: "," });
export const Semicolon = createToken({ name: "Semicolon", label: ";" });
export const Plus = createToken({ name: "Plus", label: "+" });
export const Comment = createToken({ name: "Comment", label: "# …" });
/** Any other character, so that lexing never fails and the parser reports it in context. */
export const Stray = createToken({ name: "Stray" });

export const TOKENS = [Word, Colon, Comma, Semicolon, Plus, Comment, Stray];

const SIGNS: Record<string, TokenType | undefined> = { ":": Colon, ",": Comma, ";": Semicolon, "+": Plus };

function matchAt(pattern: RegExp, line: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(line)?.[0] ?? "";
}

function tokenAt(line: string, at: number): [type: TokenType, image: string] {
  const word = matchAt(WORD, line, at);
  if (word) return [Word, word];
  const [character] = line.slice(at, at + 2);
  return character === "#" ? [Comment, line.slice(at)] : [SIGNS[character] ?? Stray, character];
}

/** Not Chevrotain's Lexer, which first fills a table of 65,536 characters: a twentieth of the time of `alu1 run`. */
export function tokenize(line: string): IToken[] {
  const tokens: IToken[] = [];
  let at = matchAt(SPACE, line, 0).length;
  while (at < line.length) {
    const [tokenType, image] = tokenAt(line, at);
    tokens.push({ image, startOffset: at, tokenType, tokenTypeIdx: tokenType.tokenTypeIdx as number });
    at += image.length;
    at += matchAt(SPACE, line, at).length;
  }
  return tokens;
}
