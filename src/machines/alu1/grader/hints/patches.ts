import { jumpKind } from "../../model/control-unit.ts";
import type { ControlMemory, Jump } from "../../model/word.ts";
import type { Change } from "./change.ts";
import {
  cellOf,
  DELETED,
  JUMP_MASKS,
  type PackedProgram,
  packJump,
  packOps,
  unitsMask,
  WHOLE_CELL,
} from "./packed-program.ts";

/** Gives some bits of a cell a value. */
export interface Patch {
  cell: number;
  mask: number;
  bits: number;
}

const whole = (cell: number, bits: number): Patch => ({ cell, mask: WHOLE_CELL, bits });

function retargeted(memory: ControlMemory, from: number, to: number, slotOf = (address: number) => address): Patch[] {
  return memory.flatMap((word, address) =>
    word.target === from && jumpKind(word) !== "never"
      ? [{ cell: cellOf(slotOf(address), "jump"), mask: JUMP_MASKS.target, bits: packJump({ target: to }) }]
      : [],
  );
}

function swapPatches({ at, moves }: Change & { kind: "swap" }, memory: ControlMemory): Patch[] {
  const other = (address: number): number => (address === at ? at + 1 : address === at + 1 ? at : address);
  const both = [at, at + 1];
  const ops = both.map((address) => whole(cellOf(address, "ops"), packOps(memory[other(address)].ops)));
  if (moves === "ops") return ops;
  const jumps = both.map((address) => {
    const word = memory[other(address)];
    return whole(cellOf(address, "jump"), packJump({ ...word, target: Math.min(word.target, memory.length) }));
  });
  const labels = moves === "line" ? both.flatMap((address) => retargeted(memory, address, other(address), other)) : [];
  return [...ops, ...jumps, ...labels];
}

function insertPatches(change: Change & { kind: "insert" }, memory: ControlMemory, program: PackedProgram): Patch[] {
  const { at, ops, jump, takesLabels } = change;
  const slot = program.spareSlot(at);
  return [
    whole(cellOf(slot, "ops"), packOps(ops)),
    whole(cellOf(slot, "jump"), packJump(jump ?? {})),
    whole(cellOf(slot, "next"), at),
    whole(cellOf(at === 0 ? program.startSlot : at - 1, "next"), slot),
    ...(takesLabels ? retargeted(memory, at, slot) : []),
  ];
}

/** To be made in this order. */
export function patchesOf(change: Change, memory: ControlMemory, program: PackedProgram): Patch[] {
  const { at } = change;
  switch (change.kind) {
    case "op": {
      const [from, to] = [change.from, change.to].map((op) => (op ? [op] : []));
      return [{ cell: cellOf(at, "ops"), mask: unitsMask([...from, ...to]), bits: packOps(to) }];
    }
    case "jump": {
      const parts = Object.keys(change.jump) as (keyof Jump)[];
      const mask = parts.reduce((all, part) => all | JUMP_MASKS[part], 0);
      return [{ cell: cellOf(at, "jump"), mask, bits: packJump(change.jump) }];
    }
    case "delete":
      return [whole(cellOf(at, "ops"), DELETED), whole(cellOf(at, "jump"), 0)];
    case "swap":
      return swapPatches(change, memory);
    case "insert":
      return insertPatches(change, memory, program);
  }
}
