import type { Fix } from "../../../../text/diagnostic.ts";
import { type FieldTable, placeOps } from "../../model/field-table.ts";
import type { Op } from "../../model/operations.ts";
import type { Report } from "../report.ts";
import { opSpan, type WrittenWord } from "./written-word.ts";

/** With R idle, y12 gives `0 or S`, which is S. */
function passS(written: WrittenWord, S: Op, fields: FieldTable | undefined, report: Report): Fix[] {
  const { ops, units } = written.word;
  const withOr: Op[] = [...ops.filter((op) => op !== "y32"), "y12"];
  if (fields && !placeOps(withOr, fields)) return [];
  if (units.alu) return report.replacement(opSpan(written, units.alu), "y12");
  const span = opSpan(written, S);
  return [report.fix(report.messages.fix.insert("y12"), { ...span, from: span.to }, ", y12")];
}

/** With one of its commas. A word of this alone is left, since removing it would move the addresses. */
function removal({ line, syntax, pieces }: WrittenWord, op: Op, report: Report): Fix[] {
  const index = [...pieces.keys()].indexOf(op);
  const [before, piece, after] = [syntax.ops[index - 1], syntax.ops[index], syntax.ops[index + 1]];
  if (!before && !after) return [];
  const span = after ? { line, from: piece.from, to: after.from } : { line, from: before.to, to: piece.to };
  return [report.fix(report.messages.fix.remove(op), span, "")];
}

/** A note and no warning, so that a program which passed a task that allows no warnings still does. */
export function noteUnusedS(words: Iterable<WrittenWord>, fields: FieldTable | undefined, report: Report): void {
  const m = report.messages.unusedS;
  for (const written of words) {
    const { R, S, alu } = written.word.units;
    if (!S || (alu && alu !== "y32")) continue;
    const cause = alu ? m.passesR(S, R === undefined) : m.idleAlu(S);
    const help = R ? m.combine(S) : m.passS(alu !== undefined);
    const fixes = [...(R ? [] : passS(written, S, fields, report)), ...removal(written, S, report)];
    report.note("unused-s", opSpan(written, S), [cause, help], ...fixes);
  }
}
