import { createToken, type IToken, Lexer } from "chevrotain";
import { INVISIBLE } from "../../src/text/characters.ts";

/** As a function, a pattern keeps its flags and is spared the analysis that Chevrotain would run at start-up. */
function matching(pattern: RegExp): (text: string, offset: number) => RegExpExecArray | null {
  return (text, offset) => {
    pattern.lastIndex = offset;
    return pattern.exec(text);
  };
}

/** Latin, Greek and Cyrillic letters, accents, and digits, with their subscript and full-width forms. */
const LETTER =
  "\\w\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u024f\\u0300-\\u036f\\u0386-\\u052f\\u2080-\\u2089\\uff10-\\uff19\\uff21-\\uff3a\\uff41-\\uff5a";
const WORD = new RegExp(`[${LETTER}](?:[${LETTER}${INVISIBLE}]*[${LETTER}])?`, "y");
const SPACE = new RegExp(`[\\s\\x1a${INVISIBLE}]+`, "y");

export const Space = createToken({ name: "Space", pattern: matching(SPACE), line_breaks: false, group: Lexer.SKIPPED });
/** Names and numbers alike: what a word is depends on where it stands. */
export const Word = createToken({ name: "Word", pattern: matching(WORD), line_breaks: false });
export const Colon = createToken({ name: "Colon", pattern: ":", label: ":" });
export const Comma = createToken({ name: "Comma", pattern: ",", label: "," });
export const Semicolon = createToken({ name: "Semicolon", pattern: ";", label: ";" });
export const Plus = createToken({ name: "Plus", pattern: "+", label: "+" });
export const Comment = createToken({ name: "Comment", pattern: matching(/#.*/sy), line_breaks: false, label: "# …" });
/** Any other character, so that lexing never fails and the parser reports it in context. */
export const Stray = createToken({ name: "Stray", pattern: matching(/./suy), line_breaks: false });

export const TOKENS = [Space, Word, Colon, Comma, Semicolon, Plus, Comment, Stray];

const lexer = new Lexer(TOKENS, { positionTracking: "onlyOffset", skipValidations: true, safeMode: true });

export function tokenize(line: string): IToken[] {
  return lexer.tokenize(line).tokens;
}
