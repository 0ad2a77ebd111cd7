import type { LineSyntax, Piece } from "../../../../grammar/alu1/syntax.ts";
import { excerpt, fold, type Line, tidy } from "../../../text/characters.ts";
import { MAX_DIAGNOSTICS, type Span } from "../../../text/diagnostic-collector.ts";
import { MEMORY_WORDS } from "../model/word.ts";
import type { DeferredError, LineReader } from "./line-reader.ts";
import type { Report } from "./report.ts";

/** A line that holds a microinstruction. */
export interface Statement {
  line: number;
  address: number;
  syntax: LineSyntax;
}

export interface Label {
  /** As the definition spells it. */
  name: string;
  address: number;
  line: number;
}

export interface Layout {
  statements: Statement[];
  /** By folded name. */
  labels: Map<string, Label>;
  /** Folded words that a faulty line may have meant as its label; a jump to one is not a second error. */
  doubtfulLabels: Set<string>;
  deferredErrors: DeferredError[];
}

/** A program that overruns control memory is still checked whole, unless it is no program at all. */
const MOST_STATEMENTS = 8 * MEMORY_WORDS;

export function spanOf(line: number, { from, to }: Piece): Span {
  return { line, from, to };
}

/** From the first micro-operation to the end of the jump part. */
export function statementSpan({ line, syntax }: Statement): Span {
  const first = syntax.ops[0] ?? syntax.jump ?? syntax.fault?.found;
  const last = syntax.target ?? syntax.ops.at(-1) ?? first;
  return { line, from: first.from, to: last.to };
}

function gapSize(gap: Piece, line: number, report: Report): number {
  const digits = tidy(gap.text);
  if (/^\d+$/.test(digits) && Number(digits) < MEMORY_WORDS) return Number(digits);
  if (/^\d+$/.test(digits))
    report.error("too-many-words", spanOf(line, gap), report.messages.gapTooLarge(excerpt(digits)));
  else report.error("syntax", spanOf(line, gap), report.messages.badGap(excerpt(gap.text)));
  return 0;
}

function defineLabel(piece: Piece, line: number, labels: Map<string, Label>, report: Report): Label | undefined {
  const key = fold(piece.text);
  const earlier = labels.get(key);
  if (earlier) {
    report.error(
      "duplicate-label",
      spanOf(line, piece),
      report.messages.duplicateLabel(excerpt(piece.text), earlier.line),
    );
    return undefined;
  }
  const label = { name: tidy(piece.text), address: 0, line };
  labels.set(key, label);
  return label;
}

function possibleLabels({ fault, label, ops }: LineSyntax): Piece[] {
  if (label && !fault) return [];
  return fault ? fault.words.slice(0, 3) : ops.slice(0, 1);
}

/** The first pass: parses each line, and gives every microinstruction and label its address. */
export function layOut(lines: readonly Line[], readLine: LineReader, report: Report): Layout {
  const layout: Layout = { statements: [], labels: new Map(), doubtfulLabels: new Set(), deferredErrors: [] };
  let address = 0;
  let waiting: Label[] = [];
  let overflowed = false;
  const isHopeless = (): boolean => report.isFull || layout.deferredErrors.length > MAX_DIAGNOSTICS;
  for (let line = 1; line <= lines.length && !isHopeless(); line++) {
    const { text } = lines[line - 1];
    if (text === "") continue;
    const { syntax, deferred } = readLine(text, line, report);
    if (deferred) {
      layout.deferredErrors.push(deferred.error);
      layout.doubtfulLabels.add(fold(deferred.text));
    }
    for (const word of possibleLabels(syntax)) layout.doubtfulLabels.add(fold(word.text));
    const label = syntax.label && defineLabel(syntax.label, line, layout.labels, report);
    if (label) waiting.push(label);
    if (syntax.gap) address += gapSize(syntax.gap, line, report);
    if (syntax.ops.length === 0 && !syntax.jump) continue;
    const statement = { line, address, syntax };
    if (address >= MEMORY_WORDS && !overflowed) {
      report.error("too-many-words", statementSpan(statement), report.messages.tooManyWords(address));
      overflowed = true;
    }
    for (const each of waiting) each.address = address;
    waiting = [];
    if (layout.statements.length < MOST_STATEMENTS) layout.statements.push(statement);
    address++;
  }
  for (const each of waiting) each.address = address;
  return layout;
}
