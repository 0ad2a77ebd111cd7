import * as w from "../../../../grading/wasm.ts";
import { isFlag } from "../../model/conditions.ts";
import { addressAfter, successors } from "../../model/control-unit.ts";
import { STATE_NAMES } from "../../model/registers.ts";
import type { RunStatus } from "../../model/run.ts";
import type { ControlMemory } from "../../model/word.ts";
import { type Block, basicBlocks } from "./blocks.ts";
import { compileClock, FLAG_VALUES, LOCALS, PARAMETERS, read, write } from "./compile-clock.ts";
import * as layout from "./layout.ts";

/**
 * WebAssembly has no goto. Block n follows the end of the nth of a nest of empty blocks, so a jump forward
 * is a branch out of the nest, and a jump back goes through the table at its centre:
 *
 *     block (done)  loop (dispatch)  block … block  table  end ‹block 0› end ‹block 1› …  end  end
 */
function compileRun(memory: ControlMemory): w.Code {
  const blocks = basicBlocks(memory);
  /** The blocks that the table leads to; a run starts at the first. */
  const entries = [0];

  const compileBlock = ({ first, last }: Block, index: number): w.Code => {
    const dispatch = blocks.length - 1 - index;
    const end = (status: RunStatus, address: number, depth: number): w.Code => [
      write("status", w.constant(layout.STATUSES.indexOf(status))),
      write("address", w.constant(address)),
      w.branch(depth + dispatch + 1),
    ];
    const goTo = (address: number, depth: number): w.Code => {
      if (address >= memory.length) return end("ran-off-end", address, depth);
      const target = blocks.findIndex((block) => block.first === address);
      if (target > index) return w.branch(depth + target - index - 1);
      if (!entries.includes(target)) entries.push(target);
      return [write("address", w.constant(entries.indexOf(target))), w.branch(depth + dispatch)];
    };
    const word = memory[last];
    const leave = (holds: boolean, depth: number): w.Code => {
      const mark = layout.BRANCHES_AT + layout.branchOffset(last, holds !== word.inverted);
      return [w.storeByte(w.constant(0), mark, w.constant(1)), goTo(addressAfter(word, last, holds), depth)];
    };
    const exit = (): w.Code => {
      if (word.units.stop) return end("halted", last, 0);
      if (!isFlag(word.condition)) return goTo(successors(word, last)[0], 0);
      return [w.when(FLAG_VALUES[word.condition], leave(true, 1)), leave(false, 0)];
    };
    const cyclesAfter = w.add(read("cycles"), w.constant(last - first + 1));
    return [
      w.END,
      w.when(w.greater(cyclesAfter, read("limit")), end("cycle-limit", first, 1)),
      write("cycles", cyclesAfter),
      memory.slice(first, last + 1).map(({ units }) => compileClock(units)),
      exit(),
    ];
  };

  const body = blocks.map(compileBlock);
  const nest = blocks.map(() => w.BLOCK);
  return [w.BLOCK, w.LOOP, nest, w.branchTable(read("address"), entries), body, w.END, w.END];
}

/**
 * A module whose `main(index, end, limit)` runs cases `index`…`end − 1` and writes their records. A run stops before
 * a block that would pass the limit. Only decoded words go in, so nothing of a user's text can become code.
 */
export function compile(memory: ControlMemory): Uint8Array<ArrayBuffer> {
  const at = read("at");
  const index = read("index");
  const body = [
    w.LOOP,
    write("at", w.shiftLeft(index, w.constant(1))),
    write("Bx", w.loadByte(at, layout.OPERANDS_AT)),
    write("Ax", w.loadByte(at, layout.OPERANDS_AT + 1)),
    [...STATE_NAMES, "cycles" as const, "address" as const].map((name) => write(name, w.constant(0))),
    compileRun(memory),
    layout.COLUMNS.map((column) => w.storeByte(index, layout.columnAt(column), read(column))),
    w.storeInt(w.shiftLeft(index, w.constant(2)), layout.CYCLES_AT, read("cycles")),
    write("index", w.add(index, w.constant(1))),
    w.branchIf(w.less(index, read("end")), 0),
    w.END,
    index,
  ];
  return w.moduleOf({ parameters: PARAMETERS.length, integers: LOCALS.length - PARAMETERS.length }, body);
}
