import { CONDITIONS } from "../../model/conditions.ts";
import { OPERATIONS, OPS, type Op, type Unit } from "../../model/operations.ts";
import { type ControlMemory, type Jump, MEMORY_WORDS } from "../../model/word.ts";

// A program as integers that can be changed and changed back in a few instructions. Each word lies in a slot of three
// cells and names the slot that follows it, so a word can be inserted without moving any other.

export const CELLS_PER_SLOT = 3;
export const CELL = { ops: 0, jump: 1, next: 2 };

/** In the first cell. A unit holds 0 when it is idle, and otherwise its micro-operation's place in OPS, from 1. */
// biome-ignore format: one row a stage of the datapath
export const UNIT_SHIFTS: Record<Unit, number> = {
  bus: 0, loadA: 3, loadB: 4,
  R: 5, S: 7, alu: 9, shifter: 12, store: 15,
  P0: 17, DL: 19, DR: 21, CT: 23, stop: 25,
};
/** A deleted word, which takes no clock. */
export const DELETED = 1 << 26;
export const WHOLE_CELL = -1;

export const JUMP_MASKS: Record<keyof Jump, number> = { condition: 7, inverted: 8, target: ~15 };
export const TARGET_SHIFT = 4;

const opsOfUnit = (op: Op): Op[] => OPS.filter((each) => OPERATIONS[each].unit === OPERATIONS[op].unit);
const shifted = (op: Op, value: number): number => value << UNIT_SHIFTS[OPERATIONS[op].unit];
const OP_BITS = new Map(OPS.map((op) => [op, shifted(op, opsOfUnit(op).indexOf(op) + 1)]));
const UNIT_MASKS = new Map(OPS.map((op) => [op, opsOfUnit(op).reduce((mask, each) => mask | packOps([each]), 0)]));

export function packOps(ops: readonly Op[]): number {
  return ops.reduce((bits, op) => bits | (OP_BITS.get(op) ?? 0), 0);
}

/** The bits of the units that do these. */
export function unitsMask(ops: readonly Op[]): number {
  return ops.reduce((mask, op) => mask | (UNIT_MASKS.get(op) ?? 0), 0);
}

export function packJump({ condition = "0", inverted = false, target = 0 }: Partial<Jump>): number {
  return CONDITIONS.indexOf(condition) | (inverted ? JUMP_MASKS.inverted : 0) | (target << TARGET_SHIFT);
}

export function cellOf(slot: number, cell: keyof typeof CELL): number {
  return slot * CELLS_PER_SLOT + CELL[cell];
}

/** The slots are the words, one for all that is past them, a spare one before each of those, and the start. */
export class PackedProgram {
  readonly cells: Int32Array;
  readonly endSlot: number;
  /** Only its `next` is used. */
  readonly startSlot: number;

  constructor(memory: ControlMemory) {
    this.endSlot = memory.length;
    this.startSlot = this.spareSlot(memory.length) + 1;
    this.cells = new Int32Array((this.startSlot + 1) * CELLS_PER_SLOT);
    for (const [address, word] of memory.entries()) {
      const jump = packJump({ ...word, target: Math.min(word.target, this.endSlot) });
      this.cells.set([packOps(word.ops), jump, (address + 1) % MEMORY_WORDS], cellOf(address, "ops"));
    }
  }

  spareSlot(before: number): number {
    return this.endSlot + 1 + before;
  }
}
