const LEXER_FILE = "/lexer_public.js";
const STAND_IN = "\0chevrotain-lexer-stand-in";
/** These two need only `Lexer.NA`, a pattern for tokens that no lexer ever makes. */
const NEED_ONLY_PATTERN = /chevrotain\/.*\/(tokens_public|gast_recorder)\.js$/;

/** Leaves Chevrotain's Lexer, a fifth of it, out of a bundle whose grammars cut their own tokens. */
export function chevrotainWithoutLexer() {
  return {
    name: "chevrotain-without-lexer",
    apply: "build",
    enforce: "pre",
    async resolveId(source, importer = "") {
      if (!source.endsWith(LEXER_FILE)) return null;
      if (NEED_ONLY_PATTERN.test(importer.replaceAll("\\", "/"))) return STAND_IN;
      // A grammar that imports the Lexer still gets it.
      return { ...(await this.resolve(source, importer)), moduleSideEffects: false };
    },
    load: (id) => (id === STAND_IN ? "export const Lexer = { NA: /NOT_APPLICABLE/ };" : null),
  };
}
