import type { LineSyntax, Piece, SyntaxFault } from "../../../../grammar/alu1/syntax.ts";
import { excerpt, fold } from "../../../text/characters.ts";
import type { Fix } from "../../../text/diagnostic.ts";
import type { Advice } from "../../../text/diagnostic-collector.ts";
import { hex } from "../../../text/numbers.ts";
import { isOp } from "../model/operations.ts";
import type { Report } from "./report.ts";

type Explained = [Advice, ...Fix[]];

function codePoint(character: string): string {
  return `U+${hex(character.codePointAt(0) ?? 0, 4).toUpperCase()}`;
}

function explain(syntax: LineSyntax, { expected, found, kind }: SyntaxFault, line: number, report: Report): Explained {
  const m = report.messages;
  const text = report.textOf(line);
  const shown = excerpt(found.text);
  const insertAfter = (piece: Piece, mark: string): Fix =>
    report.fix(m.fix.insert(mark), { line, from: piece.to, to: piece.to }, mark);
  const lastOp = syntax.ops.at(-1);
  const commentMark = /^(\/\/|--|№)/.exec(text.slice(found.from, found.from + 2))?.[0];

  if (commentMark) {
    const span = { line, from: found.from, to: found.from + commentMark.length };
    return [m.commentMark(commentMark), ...report.replacement(span, "#")];
  }
  if (expected === "afterOp" && lastOp) {
    const looksLikeLabel = syntax.ops.length === 1 && !syntax.label && !/^y\d+$/.test(fold(lastOp.text));
    if (kind === "word" && looksLikeLabel && isOp(fold(found.text))) {
      return [m.missingColon(excerpt(lastOp.text)), insertAfter(lastOp, ":")];
    }
    if (kind === "word" && /^x\d$/.test(fold(found.text))) return [m.missingSemicolon(shown), insertAfter(lastOp, ";")];
    if (kind === "word" && isOp(fold(found.text))) return [m.missingComma(shown), insertAfter(lastOp, ",")];
    if (found.text === ".")
      return [m.expected(m.expectation.afterOp, shown), ...report.replacement({ line, ...found }, ",")];
    if (found.text === ":" || (looksLikeLabel && /^[^;,#]*:/.test(text))) return [m.badLabel];
  }
  const beforeComma = expected === "invert" ? syntax.condition : expected === "target" ? syntax.invert : undefined;
  if (kind === "word" && beforeComma) return [m.missingComma(shown), insertAfter(beforeComma, ",")];
  if (kind === "stray") return [m.strayCharacter(shown, codePoint(found.text))];
  return [m.expected(m.expectation[expected], shown)];
}

/** Names the likeliest slip behind a line that does not parse. */
export function reportSyntaxFault(syntax: LineSyntax, fault: SyntaxFault, line: number, report: Report): void {
  const [advice, ...fixes] = explain(syntax, fault, line, report);
  report.error("syntax", { line, from: fault.found.from, to: fault.found.to }, advice, ...fixes);
}
