import { EmbeddedActionsParser, EOF, type ISerializedGast, type IToken } from "chevrotain";
import type { Expectation, LineSyntax, Piece, SyntaxFault } from "./syntax.ts";
import { Colon, Comma, Comment, Plus, Semicolon, Stray, TOKENS, tokenize, Word } from "./tokens.ts";

function pieceOf({ image, startOffset }: IToken): Piece {
  return { text: image, from: startOffset, to: startOffset + image.length };
}

type Slot = "label" | "gap" | "jump" | "condition" | "invert" | "target";

/** Parses one line at a time, which is all the recovery that a line-based language needs. */
class LineParser extends EmbeddedActionsParser {
  syntax: LineSyntax = { ops: [] };
  expected: Expectation = "start";

  constructor() {
    super(TOKENS, { maxLookahead: 2, skipValidations: true });
    this.performSelfAnalysis();
  }

  readonly line = this.RULE("line", () => {
    this.OPTION(() => {
      const label = this.CONSUME(Word, { LABEL: "label" });
      this.CONSUME(Colon);
      this.keep("label", label, "start");
    });
    this.OPTION1(() => {
      this.CONSUME(Plus);
      this.expect("gap");
      this.keep("gap", this.CONSUME1(Word, { LABEL: "n" }), "start");
    });
    this.OPTION2(() => this.SUBRULE(this.ops));
    this.OPTION3(() => this.SUBRULE(this.jump));
    this.OPTION4(() => this.CONSUME(Comment));
  });

  readonly ops = this.RULE("ops", () => {
    this.op(this.CONSUME(Word, { LABEL: "y0…y32" }));
    this.MANY(() => {
      this.CONSUME(Comma);
      this.expect("op");
      this.op(this.CONSUME1(Word, { LABEL: "y0…y32" }));
    });
  });

  readonly jump = this.RULE("jump", () => {
    this.keep("jump", this.CONSUME(Semicolon), "condition");
    this.keep("condition", this.CONSUME(Word, { LABEL: "x1…x6 | 0 | 1" }), "invert");
    this.CONSUME(Comma);
    this.keep("invert", this.CONSUME1(Word, { LABEL: "0 | 1" }), "target");
    this.CONSUME1(Comma);
    this.keep("target", this.CONSUME2(Word, { LABEL: "label" }), "end");
    this.OPTION(() => this.CONSUME(Colon));
  });

  private expect(next: Expectation): void {
    this.ACTION(() => {
      this.expected = next;
    });
  }

  private keep(slot: Slot, token: IToken, next: Expectation): void {
    this.ACTION(() => {
      this.syntax[slot] = pieceOf(token);
    });
    this.expect(next);
  }

  private op(token: IToken): void {
    this.ACTION(() => this.syntax.ops.push(pieceOf(token)));
    this.expect("afterOp");
  }
}

const parser = new LineParser();

function faultAt(token: IToken, tokens: IToken[]): SyntaxFault {
  const words = tokens.filter((each) => each.tokenType === Word).map(pieceOf);
  const { expected } = parser;
  if (token.tokenType === EOF || token.tokenType === Comment) {
    const last = tokens.findLast((each) => each.tokenType !== Comment);
    const end = last ? pieceOf(last).to : 0;
    return { expected, words, kind: "end", found: { text: "", from: end, to: end } };
  }
  const kind = token.tokenType === Word ? "word" : token.tokenType === Stray ? "stray" : "punctuation";
  return { expected, words, kind, found: pieceOf(token) };
}

export function parseLine(text: string): LineSyntax {
  const tokens = tokenize(text);
  const syntax: LineSyntax = { ops: [] };
  const last = tokens.at(-1);
  if (!last) return syntax;
  if (last.tokenType === Comment) syntax.comment = pieceOf(last);
  parser.input = tokens;
  parser.syntax = syntax;
  parser.expected = "start";
  parser.line();
  const [error] = parser.errors;
  if (error) syntax.fault = faultAt(error.token, tokens);
  return syntax;
}

/** The rules as data, for the railroad diagram. */
export function grammarRules(): ISerializedGast[] {
  return parser.getSerializedGastProductions();
}
