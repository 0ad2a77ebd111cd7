import type { Piece } from "../../../../grammar/alu1/syntax.ts";
import { excerpt, fold } from "../../../text/characters.ts";
import { crowdingOut, FIELD_NAMES, fieldsHolding, placeOps } from "../model/field-table.ts";
import { messages as machineMessages } from "../model/messages/index.ts";
import { isOp, OPERATIONS, type Op, rivalOf } from "../model/operations.ts";
import type { Report } from "./report.ts";
import type { Rules } from "./rules.ts";
import { type Statement, spanOf } from "./statements.ts";

/** `y04`, `4`, `u4`, `н4` (y on the Russian layout) and `yl6` all have one likely meaning. */
function likelyOp(key: string): Op | undefined {
  const digits = /^[yuvh]?_?([\dol]{1,3})$/.exec(key)?.[1];
  const op = `y${Number(digits?.replaceAll("o", "0").replaceAll("l", "1"))}`;
  return isOp(op) ? op : undefined;
}

function reportUnknown({ line, syntax }: Statement, index: number, report: Report): void {
  const m = report.messages;
  const piece = syntax.ops[index];
  const span = spanOf(line, piece);
  const key = fold(piece.text);
  const shown = excerpt(piece.text);
  const likely = likelyOp(key);
  if (likely) {
    report.error("unknown-op", span, [m.unknownOp(shown), m.didYouMean(likely)], ...report.replacement(span, likely));
  } else if (syntax.ops.length === 1 && !syntax.label && !/^[xy]\d/.test(key)) {
    const colon = report.fix(m.fix.insert(":"), { line, from: piece.to, to: piece.to }, ":");
    report.error("unknown-op", span, [m.unknownOp(shown), m.labelNeedsColon(shown)], colon);
  } else {
    report.error("unknown-op", span, [m.unknownOp(shown), m.knownOps]);
  }
}

/** `y4, x1, 0, L`: one slip, though it looks like three unknown micro-operations. */
function reportJumpAfterComma({ line, syntax }: Statement, index: number, report: Report): void {
  const piece = syntax.ops[index];
  const between = { line, from: syntax.ops[index - 1]?.to ?? piece.from, to: piece.from };
  const fix = report.fix(report.messages.fix.insert(";"), between, "; ");
  report.error("syntax", spanOf(line, piece), report.messages.missingSemicolon(excerpt(piece.text)), fix);
}

function isJumpPart(rest: readonly Piece[]): boolean {
  const first = fold(rest[0].text);
  return /^x\d$/.test(first) ? rest.length <= 3 : rest.length === 3 && /^[01]$/.test(first);
}

/** Reports why `op` cannot join `accepted`, if it cannot. */
function admit(op: Op, accepted: Op[], statement: Statement, index: number, rules: Rules, report: Report): boolean {
  const m = report.messages;
  const { line, syntax } = statement;
  const piece = syntax.ops[index];
  const span = spanOf(line, piece);
  const withComma = { line, from: syntax.ops[index - 1]?.to ?? piece.from, to: piece.to };
  const remove = report.fix(m.fix.remove(op), withComma, "");
  const split = report.fix(m.fix.split(op), { ...withComma, to: piece.from }, "\n");
  const rival = rules.abstract ? undefined : rivalOf(op, accepted);
  if (accepted.includes(op)) {
    report.error("repeated-op", span, m.repeatedOp(op), remove);
  } else if (rival) {
    const { neverTogether, unitConflict } = machineMessages[report.language];
    const { unit } = OPERATIONS[op];
    const cause = neverTogether(rival, op, unitConflict[unit]);
    report.error(unit === "bus" ? "bus-conflict" : "op-conflict", span, [cause, m.keepOneOrSplit], split, remove);
  } else if (!rules.fields) {
    return true;
  } else if (accepted.length === FIELD_NAMES.length) {
    report.error("too-many-ops", span, m.tooManyOps, split);
  } else if (fieldsHolding(op, rules.fields).length === 0) {
    report.error("op-not-in-table", span, m.opNotInTable(op));
  } else if (!placeOps([...accepted, op], rules.fields)) {
    const { rivals, fields } = crowdingOut(op, accepted, rules.fields);
    report.error("field-conflict", span, m.fieldConflict(rivals, op, fields), split);
  } else {
    return true;
  }
  return false;
}

/** The micro-operations of a line that can share its clock, each with the piece that names it. */
export function resolveOps(statement: Statement, rules: Rules, report: Report): Map<Op, Piece> {
  const accepted = new Map<Op, Piece>();
  const { ops, fault } = statement.syntax;
  for (let index = 0; index < ops.length && !report.isFull; index++) {
    const key = fold(ops[index].text);
    if (isOp(key)) {
      const wasFull = rules.fields && accepted.size === FIELD_NAMES.length;
      if (admit(key, [...accepted.keys()], statement, index, rules, report)) accepted.set(key, ops[index]);
      else if (wasFull) break;
    } else if (isJumpPart(ops.slice(index, index + 4))) {
      if (!fault) reportJumpAfterComma(statement, index, report);
      break;
    } else if (!fault || /^y\d+$/.test(key)) {
      // Beside a syntax error, a word that is nothing like a micro-operation belongs to that error.
      reportUnknown(statement, index, report);
    }
  }
  return accepted;
}
