import { parseLine } from "../../../../grammar/alu1/parser.ts";
import type { LineSyntax } from "../../../../grammar/alu1/syntax.ts";
import type { Report } from "./report.ts";
import type { Surroundings } from "./rules.ts";
import { reportSyntaxFault } from "./syntax-errors.ts";

/** Reports an error whose advice depends on labels that are not known yet. */
export type DeferredError = (surroundings: Surroundings) => void;

export interface ReadLine {
  syntax: LineSyntax;
  /** For a line that gives no word: its error, and the text that may have been meant as a label. */
  deferred?: { error: DeferredError; text: string };
}

/** Parses a line and reports its syntax errors. Readers differ only in what they say of a faulty line. */
export type LineReader = (text: string, line: number, report: Report) => ReadLine;

export function readPlainLine(text: string, line: number, report: Report): ReadLine {
  const syntax = parseLine(text);
  if (syntax.fault) reportSyntaxFault(syntax, syntax.fault, line, report);
  return { syntax };
}
