/** A piece of one line; offsets count from the start of that line. */
export interface Piece {
  text: string;
  from: number;
  to: number;
}

/** What the parser was waiting for when a line went wrong. */
export type Expectation = "start" | "gap" | "op" | "afterOp" | "condition" | "invert" | "target" | "end";

/** One line. After a fault it holds whatever came before it. */
export interface LineSyntax {
  label?: Piece;
  gap?: Piece;
  ops: Piece[];
  /** The semicolon that opens the jump part. */
  jump?: Piece;
  condition?: Piece;
  invert?: Piece;
  target?: Piece;
  comment?: Piece;
  fault?: SyntaxFault;
}

export interface SyntaxFault {
  expected: Expectation;
  /** Empty where the line ends too early. */
  found: Piece;
  kind: "word" | "punctuation" | "stray" | "end";
  /** Every word of the line, since the parser never saw those after the fault. */
  words: Piece[];
}
