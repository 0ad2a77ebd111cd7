import type { Piece } from "../../../../../grammar/alu1/syntax.ts";
import { tokenize, Word } from "../../../../../grammar/alu1/tokens.ts";
import { fold } from "../../../../text/characters.ts";

export interface Lexeme extends Piece {
  /** One spelling for all that mean the same: `←` has the key `:=`, and `если` has `if`. */
  key: string;
  isWord: boolean;
}

/** Each key, and its other spellings. */
const SPELLINGS = {
  ":=": "← <- ≔ ⇐",
  "=": "==",
  "≠": "!= <> /=",
  "≤": "<= ⩽",
  "≥": ">= ⩾",
  "-": "− – —",
  "*": "× · ⋅",
  "/": "div ÷",
  "<<": "shl « ≪",
  ">>": "shr » ≫",
  "++": "",
  "--": "",
  "+=": "",
  "-=": "",
  "//": "",
  not: "не ! ~ ¬",
  and: "и & && ∧",
  or: "или | || ∨ v",
  xor: "^ ⊕",
  if: "если",
  else: "иначе",
  goto: "go jump jmp перейти переход идти",
  // The Russian «то» looks like `to`, so it is the same word.
  to: "then на к",
  stop: "halt стоп останов",
  empty: "nop пустой",
  clock: "такт",
  bus: "шина shina",
};

let keysBySpelling: Map<string, string> | undefined;

function knownKey(text: string): string | undefined {
  keysBySpelling ??= new Map(
    Object.entries(SPELLINGS).flatMap(([key, others]) =>
      [key, ...others.split(" ")].map((spelling) => [fold(spelling), key] as const),
    ),
  );
  return keysBySpelling.get(fold(text));
}

/** The assembler's tokens know no sign of two characters. Only `: =` may have a space inside. */
function formOneSign(first: Lexeme, second: Lexeme): boolean {
  if (first.isWord || second.isWord) return false;
  const key = knownKey(first.text + second.text);
  return key !== undefined && (first.to === second.from || first.text === ":");
}

export function lexemesOf(code: string): Lexeme[] {
  const lexemes: Lexeme[] = [];
  // Ж is the colon's key in the Russian layout.
  for (const { image: text, startOffset: from, tokenType } of tokenize(code.replace(/[Жж]=/g, ":="))) {
    const key = knownKey(text) ?? fold(text);
    const lexeme = { text, from, to: from + text.length, key, isWord: tokenType === Word };
    const last = lexemes.at(-1);
    if (last && formOneSign(last, lexeme)) {
      last.text += text;
      last.to = lexeme.to;
      last.key = knownKey(last.text) ?? last.text;
    } else {
      lexemes.push(lexeme);
    }
  }
  return lexemes;
}

/** A place in a list of lexemes. */
export class Cursor {
  private index = 0;

  constructor(private readonly lexemes: readonly Lexeme[]) {}

  peek(ahead = 0): Lexeme | undefined {
    return this.lexemes[this.index + ahead];
  }

  skip(count = 1): void {
    this.index += count;
  }

  /** Moves past the next lexeme if it has one of these keys. */
  take<Key extends string>(...keys: Key[]): Key | undefined {
    const found = keys.find((key) => key === this.peek()?.key);
    if (found) this.skip();
    return found;
  }
}
