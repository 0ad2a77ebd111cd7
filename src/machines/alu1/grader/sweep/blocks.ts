import { jumpKind, reachable, successors } from "../../model/control-unit.ts";
import type { ControlMemory } from "../../model/word.ts";

/** Words `first`…`last`, which always run one after another. */
export interface Block {
  first: number;
  last: number;
}

export function basicBlocks(memory: ControlMemory): Block[] {
  const addresses = [...reachable(memory)].sort((a, b) => a - b);
  const leaders = new Set([0]);
  for (const address of addresses) {
    if (jumpKind(memory[address]) !== "never")
      for (const next of successors(memory[address], address)) leaders.add(next);
  }
  const blocks: Block[] = [];
  for (const address of addresses) {
    if (leaders.has(address)) blocks.push({ first: address, last: address });
    else blocks[blocks.length - 1].last = address;
  }
  return blocks;
}
