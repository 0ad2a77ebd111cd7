import { parseLine } from "../../../../grammar/alu1/parser.ts";
import type { LineSyntax } from "../../../../grammar/alu1/syntax.ts";
import { fold } from "../../../text/characters.ts";
import { isOp } from "../model/operations.ts";
import { conditionNamed } from "./condition-name.ts";
import { layoutSlips, reportSlips, withoutSlips } from "./layout-slips.ts";
import type { DeferredError, ReadLine } from "./line-reader.ts";
import type { Report } from "./report.ts";
import { reportSyntaxFault } from "./syntax-errors.ts";
import { reportTransfer } from "./transfers/report-transfer.ts";
import { readTypedLine } from "./transfers/typed-line.ts";

/** The code of the error that the line is on its own. Explaining it better does not change that code. */
export function faultCode({ fault, ops, condition }: LineSyntax): string | undefined {
  if (fault) return "syntax";
  if (ops.some(({ text }) => !isOp(text) && !isOp(fold(text)))) return "unknown-op";
  return condition && !conditionNamed(condition.text) ? "unknown-condition" : undefined;
}

/** Only a faulty line is read as anything but the book's language, so what assembles keeps its meaning. */
export function readExplainedLine(text: string, line: number, report: Report): ReadLine {
  const syntax = parseLine(text);
  const code = faultCode(syntax);
  if (!code) return { syntax };

  const typed = readTypedLine(text);
  if (typed) {
    const error: DeferredError = (surroundings) => reportTransfer({ line, code, typed }, surroundings, report);
    return { syntax: { label: typed.label, gap: typed.gap, ops: [] }, deferred: { error, text: typed.body.text } };
  }

  const slips = layoutSlips(text);
  if (slips.length > 0) {
    reportSlips(slips, code, line, report);
    // What the line was meant to be gives its label, and any other fault in it.
    return readExplainedLine(withoutSlips(text, slips), line, report);
  }
  if (syntax.fault) reportSyntaxFault(syntax, syntax.fault, line, report);
  return { syntax };
}
