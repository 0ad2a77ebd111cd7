import { Colon, Comment, Plus, Semicolon, tokenize, Word } from "../../../../../grammar/alu1/tokens.ts";
import type { Role, Token } from "../../../../ui/editor/language.ts";

const JUMP_ROLES: Role[] = ["condition", "number", "label"];

/** The assembler's own tokens, each with the role that its place gives it, even in a line that does not parse. */
export function rolesIn(line: string): Token[] {
  const tokens = tokenize(line);
  let jumpWords = -1;
  return tokens.map(({ tokenType, image: text, startOffset: from }, index) => {
    const roleOfWord = (): Role => {
      if (jumpWords >= 0) return JUMP_ROLES[jumpWords++] ?? "label";
      if (tokens[index + 1]?.tokenType === Colon && tokens[index + 2]?.image !== "=") return "label";
      const isGap = tokens[index - 1]?.tokenType === Plus && tokens[index - 2]?.tokenType !== Word;
      return isGap ? "number" : "op";
    };
    if (tokenType === Semicolon) jumpWords = 0;
    const role = tokenType === Word ? roleOfWord() : tokenType === Comment ? "comment" : "punctuation";
    return { role, text, from, to: from + text.length };
  });
}
