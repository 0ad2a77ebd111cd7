import type { Piece } from "../../../../../grammar/alu1/syntax.ts";
import type { Fix } from "../../../../text/diagnostic.ts";
import type { Span } from "../../../../text/diagnostic-collector.ts";
import type { Op } from "../../model/operations.ts";
import type { Microinstruction } from "../../model/word.ts";
import type { Report } from "../report.ts";
import { type Statement, spanOf, statementSpan } from "../statements.ts";

/** A word together with the text that gave it. */
export interface WrittenWord extends Statement {
  word: Microinstruction;
  pieces: Map<Op, Piece>;
}

export function opSpan(written: WrittenWord, op: Op | undefined): Span {
  const piece = op && written.pieces.get(op);
  return piece ? spanOf(written.line, piece) : statementSpan(written);
}

export function addOpBefore(written: WrittenWord, existing: Op, added: Op, report: Report): Fix {
  const span = opSpan(written, existing);
  return report.fix(report.messages.fix.insert(added), { ...span, to: span.from }, `${added}, `);
}
