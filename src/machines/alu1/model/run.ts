import { type Clock, clock } from "./clock.ts";
import { nextAddress } from "./control-unit.ts";
import { type Registers, resetRegisters } from "./registers.ts";
import type { ControlMemory, Microinstruction } from "./word.ts";

export const DEFAULT_MAX_CYCLES = 10_000;
export const MOST_CYCLES = 1_000_000;

export type RunStatus = "halted" | "ran-off-end" | "cycle-limit";

export interface MachineState {
  registers: Registers;
  address: number;
  cycles: number;
}

export interface RunResult extends MachineState {
  status: RunStatus;
}

/** One clock of the whole machine, with all that a trace shows. */
export interface Step extends Clock {
  /** Counts from 1. */
  cycle: number;
  address: number;
  word: Microinstruction;
  before: Registers;
  next: number;
}

export interface RunOptions {
  maxCycles?: number;
  onStep?: (step: Step) => void;
}

export function resetState(Ax: number, Bx: number): MachineState {
  return { registers: resetRegisters(Ax, Bx), address: 0, cycles: 0 };
}

export function runFrom(memory: ControlMemory, start: MachineState, options: RunOptions = {}): RunResult {
  const { maxCycles = DEFAULT_MAX_CYCLES, onStep } = options;
  let { registers, address, cycles } = start;
  while (address < memory.length) {
    if (cycles >= maxCycles) return { status: "cycle-limit", cycles, registers, address };
    const word = memory[address];
    // Spreading these into the step would take many times as long as the clock.
    const { bus, R, S, Q, F, after } = clock(registers, word.units);
    const next = nextAddress(word, address, after);
    cycles++;
    onStep?.({ bus, R, S, Q, F, after, cycle: cycles, address, word, before: registers, next });
    registers = after;
    address = next;
    if (word.units.stop) return { status: "halted", cycles, registers, address };
  }
  return { status: "ran-off-end", cycles, registers, address };
}

export function runMemory(memory: ControlMemory, Ax: number, Bx: number, options?: RunOptions): RunResult {
  return runFrom(memory, resetState(Ax, Bx), options);
}

/** The addresses that a run keeps coming back to once it has hit its limit. */
export function loopAddresses(memory: ControlMemory, stuck: MachineState): number[] {
  const visited = new Set<number>();
  runFrom(memory, stuck, { maxCycles: stuck.cycles + 2000, onStep: (step) => visited.add(step.address) });
  return [...visited].sort((a, b) => a - b);
}
