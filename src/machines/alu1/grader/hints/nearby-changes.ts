import { range } from "../../../../text/numbers.ts";
import type { UnencodedProgram } from "../../assembler/assemble.ts";
import { FLAG_NAMES, FLAGS } from "../../model/conditions.ts";
import { isJumpTarget, jumpKind } from "../../model/control-unit.ts";
import { type FieldTable, placeOps } from "../../model/field-table.ts";
import { OPERATIONS, OPS, type Op, writesTo } from "../../model/operations.ts";
import { hasJumpPart, type Jump, type Microinstruction, NO_JUMP } from "../../model/word.ts";
import { type Change, familyOf, type JumpFault } from "./change.ts";
import { COMMON_WORDS, OTHER_WORDS } from "./vocabulary.ts";

type Test = Omit<Jump, "target">;

const ALWAYS: Test = { condition: "1", inverted: false };
const FLAG_TESTS = FLAG_NAMES.flatMap((condition) => [false, true].map((inverted): Test => ({ condition, inverted })));

/** What a word would test of its own work. A load has none, so it may test anything. */
function testsAfter(ops: Op[]): Test[] {
  const isOwn = ({ condition }: Test): boolean =>
    FLAG_NAMES.some(
      (flag) => flag === condition && FLAGS[flag].reads.some((name) => ops.some((op) => writesTo(op, name))),
    );
  return [ALWAYS, ...(ops.some((op) => familyOf(op) === "load") ? FLAG_TESTS : FLAG_TESTS.filter(isOwn))];
}

/** Lists the changes of one program that its field table allows, in groups from the likeliest. */
export class NearbyChanges {
  /** Those that have a line, which a word that `+n` skips has not. */
  private readonly addresses: number[];
  private readonly targets: Set<number>;

  constructor(
    private readonly program: UnencodedProgram,
    private readonly fields: FieldTable,
  ) {
    const { memory, lines } = program;
    this.addresses = range(memory.length).filter((address) => lines[address] !== null);
    this.targets = new Set(range(memory.length + 1).filter((address) => isJumpTarget(memory, address)));
  }

  /** A micro-operation for its like, one too many or too few, a part of a jump, a word too many or out of order. */
  *likely(): Generator<Change> {
    for (const at of this.addresses) {
      const word = this.program.memory[at];
      yield* this.replacements(at, true);
      for (const to of OPS) if (this.fits([...word.ops, to])) yield { kind: "op", at, to };
      if (word.ops.length > 1 || jumpKind(word) !== "never")
        for (const from of word.ops) yield { kind: "op", at, from };
      yield* this.jumpChanges(word, at);
      yield { kind: "delete", at };
      yield* this.swaps(at);
    }
  }

  *unlikeOps(): Generator<Change> {
    for (const at of this.addresses) yield* this.replacements(at, false);
  }

  *newJumps(): Generator<Change> {
    for (const at of this.addresses) {
      const word = this.program.memory[at];
      if (jumpKind(word) !== "never" || word.units.stop) continue;
      for (const target of this.addresses.filter((address) => address !== at + 1)) {
        for (const test of [ALWAYS, ...FLAG_TESTS])
          yield { kind: "jump", at, fault: "missing", jump: { ...test, target } };
      }
    }
  }

  commonWords(): Generator<Change> {
    return this.insertions(COMMON_WORDS);
  }

  otherWords(): Generator<Change> {
    return this.insertions(OTHER_WORDS);
  }

  /** There are too many to try them with every target, so they go only where a label is. */
  *wordsWithJumps(label: "unused" | "used"): Generator<Change> {
    const labelled = new Set(Object.values(this.program.labels));
    const targets = this.addresses.filter((address) => labelled.has(address));
    for (const target of targets.filter((address) => this.targets.has(address) === (label === "used"))) {
      for (const ops of [...COMMON_WORDS, ...OTHER_WORDS].filter((word) => this.fits(word))) {
        for (const test of testsAfter(ops)) yield* this.insertionsOf(ops, { ...test, target });
      }
    }
  }

  private fits(ops: readonly Op[]): boolean {
    const units = new Set(ops.map((op) => OPERATIONS[op].unit));
    return units.size === ops.length && placeOps(ops, this.fields) !== undefined;
  }

  private *replacements(at: number, areAlike: boolean): Generator<Change> {
    const { ops } = this.program.memory[at];
    for (const from of ops) {
      const kept = ops.filter((op) => op !== from);
      const others = OPS.filter((to) => to !== from && (familyOf(to) === familyOf(from)) === areAlike);
      for (const to of others) if (this.fits([...kept, to])) yield { kind: "op", at, from, to };
    }
  }

  private *jumpChanges(word: Microinstruction, at: number): Generator<Change> {
    const change = (fault: JumpFault, jump: Partial<Jump>): Change => ({ kind: "jump", at, fault, jump });
    if (!hasJumpPart(word)) return;
    yield change("sense", { inverted: !word.inverted });
    for (const condition of FLAG_NAMES.filter((flag) => flag !== word.condition)) {
      yield change("condition", { condition });
      if (jumpKind(word) !== "conditional") yield change("condition", { condition, inverted: !word.inverted });
    }
    if (jumpKind(word) === "conditional") yield change("condition", ALWAYS);
    if (jumpKind(word) === "never") return;
    for (const target of this.addresses)
      if (target !== word.target && target !== at + 1) yield change("target", { target });
    if (word.ops.length > 0) yield change("extra", NO_JUMP);
  }

  private *swaps(at: number): Generator<Change> {
    if (!this.addresses.includes(at + 1)) return;
    const both = [at, at + 1];
    yield { kind: "swap", at, moves: "word" };
    if (both.some((address) => jumpKind(this.program.memory[address]) !== "never"))
      yield { kind: "swap", at, moves: "ops" };
    if (both.some((address) => this.targets.has(address))) yield { kind: "swap", at, moves: "line" };
  }

  private *insertions(words: Op[][]): Generator<Change> {
    for (const ops of words) if (this.fits(ops)) yield* this.insertionsOf(ops);
  }

  private *insertionsOf(ops: Op[], jump?: Jump): Generator<Change> {
    for (const at of [...this.addresses, this.program.memory.length]) {
      yield { kind: "insert", at, ops, jump, takesLabels: false };
      if (this.targets.has(at) && jump?.target !== at) yield { kind: "insert", at, ops, jump, takesLabels: true };
    }
  }
}
