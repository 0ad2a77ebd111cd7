import { parseLine } from "../../../../../grammar/alu1/parser.ts";
import { fold, splitLines } from "../../../../text/characters.ts";
import { range } from "../../../../text/numbers.ts";
import type { UnencodedProgram } from "../../assembler/assemble.ts";
import { inSignalOrder, type Op } from "../../model/operations.ts";
import { addressInBits, type Jump, jumpPartText, NO_JUMP } from "../../model/word.ts";
import { type Change, movedTarget } from "./change.ts";

// Makes changes in a student's own text. Every line that they do not touch stays as it was.

/** A source line, cut around its microinstruction. */
interface Row {
  /** The label, gap and indent. */
  head: string;
  /** Empty in a line that has no microinstruction. */
  body: string;
  /** The comment. */
  tail: string;
  /** Present once the body is to be written anew. */
  word?: Written;
}

interface Written {
  ops: Op[];
  jump?: Jump;
  /** The target as the student wrote it. */
  label?: string;
}

function hasText(text: string): boolean {
  return /\S/.test(text);
}

class Rewriter {
  private readonly rows: Row[];
  /** The row of each word, by its address before any change. */
  private readonly rowAt: (Row | undefined)[];
  private readonly original = new Map<Row, Written>();
  private readonly newLabels = new Map<number, string>();

  constructor(
    source: string,
    private readonly program: UnencodedProgram,
    private readonly changes: readonly Change[],
  ) {
    this.rows = splitLines(source).map(({ text }) => ({ head: text, body: "", tail: "" }));
    this.rowAt = program.lines.map((line) => (line === null ? undefined : this.rows[line - 1]));
    for (const [address, row] of this.rowAt.entries()) if (row) this.cut(row, address);
  }

  private make(change: Change): void {
    const row = this.rowAt[change.at];
    if (change.kind === "insert") this.insert(change);
    if (change.kind === "insert" || !row) return;
    const next = this.rowAt[change.at + 1] ?? row;
    if (change.kind === "op") this.edited(row).ops = withOp(this.edited(row).ops, change);
    else if (change.kind === "jump") setJump(this.edited(row), change.jump);
    else if (change.kind === "delete") this.delete(row, change.isMerged ? next : undefined);
    else if (change.moves === "line") this.moveBelow(change.at, row, next);
    else this.swap(row, next, change.moves);
  }

  text(): string {
    for (const change of this.changes) this.make(change);
    for (const [row, { jump, label }] of this.original) {
      if (jump && !label && movedTarget(jump.target, this.changes) !== jump.target) this.edited(row);
    }
    for (const row of this.rows) if (row.word) row.body = this.spelled(row.word);
    for (const [address, name] of this.newLabels) addLabel(this.rowAt[address], name);
    const kept = this.rows.filter(({ word, body, head }) => !word || body !== "" || hasText(head));
    const textOf = ({ word, head, body, tail }: Row): string => (word && !body ? head.trimEnd() : head + body) + tail;
    return kept.map(textOf).join("\n");
  }

  private cut(row: Row, address: number): void {
    const text = row.head;
    const { ops, jump, target } = parseLine(text);
    const from = (ops[0] ?? jump).from;
    const to = (target ?? ops.at(-1) ?? jump ?? ops[0]).to;
    Object.assign(row, { head: text.slice(0, from), body: text.slice(from, to), tail: text.slice(to) });
    const isLabel = target && Object.keys(this.program.labels).some((name) => fold(name) === fold(target.text));
    this.original.set(row, {
      ops: ops.map((op) => fold(op.text) as Op),
      jump: target && this.program.memory[address],
      label: isLabel ? target.text : undefined,
    });
  }

  private edited(row: Row): Written {
    row.word ??= { ops: [], ...this.original.get(row) };
    return row.word;
  }

  private delete(row: Row, heir: Row | undefined): void {
    row.word = { ops: [] };
    if (!heir || !hasText(row.tail)) return;
    heir.tail = hasText(heir.tail) ? `${row.tail.trimEnd()}; ${heir.tail.replace(/^\s*#\s*/, "")}` : row.tail;
    row.tail = "";
  }

  /** With the labels that have lines of their own. */
  private moveBelow(at: number, row: Row, next: Row): void {
    const start = this.placeBetween(this.rowAt.slice(0, at).findLast(Boolean), row, false);
    const moved = this.rows.splice(start, this.rows.indexOf(row) + 1 - start);
    this.rows.splice(this.rows.indexOf(next) + 1, 0, ...moved);
  }

  private swap(first: Row, second: Row, moves: "ops" | "word"): void {
    const [a, b] = [this.edited(first), this.edited(second)];
    [first.tail, second.tail] = [second.tail, first.tail];
    if (moves === "ops") [a.ops, b.ops] = [b.ops, a.ops];
    else [first.word, second.word] = [b, a];
  }

  private insert({ at, ops, jump, takesLabels }: Change & { kind: "insert" }): void {
    const next = this.rowAt[at];
    const previous = this.rowAt.slice(0, at).findLast(Boolean);
    const unlabelled = [next, previous, ...this.rowAt].find((each) => each && !hasText(each.head));
    const indent = unlabelled?.head ?? "";
    const row: Row = { head: indent, body: "", tail: "", word: { ops: inSignalOrder(ops), jump } };
    if (takesLabels && next) [row.head, next.head] = [next.head, indent];
    this.rows.splice(this.placeBetween(previous, next, takesLabels), 0, row);
  }

  /** Labels may have lines of their own, and a new word goes below them only if it takes them. */
  private placeBetween(previous: Row | undefined, next: Row | undefined, takesLabels: boolean): number {
    const start = previous ? this.rows.indexOf(previous) + 1 : 0;
    const end = next ? this.rows.indexOf(next) : this.rows.length;
    const labelRows = range(end - start, start).filter((index) => parseLine(this.rows[index].head).label);
    if (labelRows.length > 0 && !takesLabels) return labelRows[0];
    return next ? end : (labelRows.at(-1) ?? start - 1) + 1;
  }

  private spelled({ ops, jump, label }: Written): string {
    return ops.join(", ") + (jump ? jumpPartText(jump, label ?? this.nameOf(jump)) : "");
  }

  /** A student who writes addresses in bits gets no labels. */
  private nameOf({ target }: Jump): string {
    const { labels } = this.program;
    const own = Object.keys(labels).find((name) => labels[name] === target);
    const usesBits = [...this.original.values()].some(({ jump, label }) => jump && !label);
    if (own || usesBits || !this.rowAt[target]) return own ?? addressInBits(movedTarget(target, this.changes));
    const taken = new Set([...Object.keys(labels), ...this.newLabels.values()].map(fold));
    let number = 1;
    while (taken.has(`m${number}`)) number++;
    if (!this.newLabels.has(target)) this.newLabels.set(target, `m${number}`);
    return this.newLabels.get(target) ?? "";
  }
}

function withOp(ops: Op[], { from, to }: Change & { kind: "op" }): Op[] {
  if (from) return ops.flatMap((op) => (op === from ? (to ?? []) : op));
  return to ? inSignalOrder([...ops, to]) : ops;
}

function setJump(word: Written, parts: Partial<Jump>): void {
  word.jump = parts === NO_JUMP ? undefined : { ...NO_JUMP, ...word.jump, ...parts };
  if (parts.target !== undefined) word.label = undefined;
}

function addLabel(row: Row | undefined, name: string): void {
  if (!row) return;
  const label = `${name}: `;
  row.head = hasText(row.head) ? label + row.head : label + row.head.slice(label.length);
}

/** `program` is what `source` assembles to. The result need not assemble: two changes may not fit one word. */
export function rewrite(source: string, program: UnencodedProgram, changes: readonly Change[]): string {
  return new Rewriter(source, program, changes).text();
}
