import { clock } from "../../model/clock.ts";
import { holds, isFlag } from "../../model/conditions.ts";
import { addressAfter } from "../../model/control-unit.ts";
import { resetRegisters } from "../../model/registers.ts";
import type { RunResult } from "../../model/run.ts";
import type { ControlMemory } from "../../model/word.ts";
import type { Engine } from "./engine.ts";
import * as layout from "./layout.ts";
import { columnsOf, type Sweep, writeResult } from "./records.ts";

/**
 * Runs one operand pair and marks the way that each conditional jump goes. The model's `runFrom` could report the
 * jumps too, but it would build a row of a trace for every clock, which takes many times as long.
 */
function runCase(memory: ControlMemory, pair: number, maxCycles: number, branches: Uint8Array): RunResult {
  let registers = resetRegisters(pair >> 8, pair & 255);
  let address = 0;
  let cycles = 0;
  while (address < memory.length) {
    if (cycles >= maxCycles) return { status: "cycle-limit", cycles, registers, address };
    const word = memory[address];
    registers = clock(registers, word.units).after;
    cycles++;
    if (word.units.stop) return { status: "halted", cycles, registers, address };
    const conditionHolds = holds(word.condition, registers);
    if (isFlag(word.condition)) branches[layout.branchOffset(address, conditionHolds !== word.inverted)] = 1;
    address = addressAfter(word, address, conditionHolds);
  }
  return { status: "ran-off-end", cycles, registers, address };
}

/** Runs control memory clock by clock on the model, for where WebAssembly is missing or forbidden. */
export function steppingEngine(memory: ControlMemory): Engine {
  return {
    start(operands: Uint16Array): Sweep {
      return {
        checked: 0,
        columns: columnsOf(() => new Uint8Array(operands.length)),
        cycles: new Int32Array(operands.length),
        branches: new Uint8Array(layout.BRANCHES_BYTES),
        operands,
      };
    },

    run(sweep: Sweep, first: number, end: number, maxCycles: number): number {
      let stuck = 0;
      for (let index = first; index < end; index++) {
        const result = runCase(memory, sweep.operands[index], maxCycles, sweep.branches);
        writeResult(sweep, index, result);
        if (result.status === "cycle-limit") stuck++;
      }
      return stuck;
    },
  };
}
