import { COUNTER_TOP, resetRegisters } from "../../model/registers.ts";
import { CELL, CELLS_PER_SLOT, DELETED, type PackedProgram, TARGET_SHIFT, UNIT_SHIFTS } from "./packed-program.ts";

// The search makes millions of short runs, too many to compile and too many for `clock()`. So the machine is stated
// here once more, and a property test holds it equal to the model.

const { bus: BUS, loadA: LOAD_A, loadB: LOAD_B, R: INPUT_R, S: INPUT_S, alu: ALU, shifter: SHIFTER } = UNIT_SHIFTS;
const { store: STORE, P0: SET_P0, DL: SET_DL, DR: SET_DR, CT: COUNT, stop: STOP } = UNIT_SHIFTS;
const LOADS = (1 << LOAD_A) | (1 << LOAD_B);
const ALU_TO_STORE = (1 << SET_P0) - (1 << ALU);
const FLIP_FLOPS = (1 << STOP) - (1 << SET_P0);
/** The ALU's code for y32. */
const PASS_R = 7;

/** 1 selects a register, and 2 its inverse. */
function selected(code: number, register: number): number {
  return code === 1 ? register : code === 2 ? register ^ 255 : 0;
}

/** Bit 8 is the carry or the borrow. */
function aluValue(code: number, R: number, S: number, P0: number): number {
  if (code <= 3) return code === 0 ? 0 : code === 1 ? R + S + P0 : code === 2 ? R - S - P0 : S - R - P0;
  return code === 4 ? R & S : code === 5 ? R | S : code === 6 ? R ^ S : R;
}

function shifterValue(code: number, Q: number, P8: number, DL: number, DR: number): number {
  if (code <= 1) return code === 1 ? Q : 0;
  if (code === 2 || code === 4) return ((code === 2 ? DL : DR) << 7) | (Q >> 1);
  return ((Q << 1) | (code === 3 ? DR : P8 ^ DL ^ 1)) & 255;
}

/** Gives 0 or 1, for the codes of field X from 1. */
function conditionValue(code: number, P8: number, DL: number, DR: number, CT: number): number {
  if (code <= 3) return code === 1 ? P8 : code === 2 ? DL : DR;
  if (code <= 5) return (code === 4 ? CT === COUNTER_TOP : CT > 3) ? 1 : 0;
  return code === 6 ? P8 ^ DL : 1;
}

export class PackedRunner {
  /** Of the latest run that halted. */
  registers = resetRegisters(0, 0);
  /** Of the latest run. */
  clocks = 0;

  constructor(private readonly program: PackedProgram) {}

  /** Whether it halts within the limit. The registers are local variables, which is what makes it fast. */
  halts(Ax: number, Bx: number, limit: number): boolean {
    const { cells, endSlot, startSlot } = this.program;
    // biome-ignore format: all are 0 after reset
    let A = 0, B = 0, C = 0, D = 0, P0 = 0, P8 = 0, DL = 0, DR = 0, CT = 0, clocks = 0, deleted = 0;
    let slot = cells[startSlot * CELLS_PER_SLOT + CELL.next];
    for (; slot !== endSlot && clocks < limit; clocks++) {
      const at = slot * CELLS_PER_SLOT;
      const ops = cells[at];
      const source = (ops >> BUS) & 7;
      const bus = ops & LOADS && source ? (source <= 2 ? (source === 1 ? Ax : Bx) : source === 3 ? C : D) : 0;
      const shifter = (ops >> SHIFTER) & 7;
      let Q = 0;
      if (ops & ALU_TO_STORE) {
        const alu = (ops >> ALU) & 7;
        const wide = aluValue(alu, selected((ops >> INPUT_R) & 3, A), selected((ops >> INPUT_S) & 3, B), P0);
        Q = wide & 255;
        const store = (ops >> STORE) & 3;
        if (store === 1) C = shifterValue(shifter, Q, P8, DL, DR);
        else if (store === 2) D = shifterValue(shifter, Q, P8, DL, DR);
        if (alu !== 0 && alu !== PASS_R) P8 = (wide >> 8) & 1;
      }
      if (ops & (1 << LOAD_A)) A = bus;
      if (ops & (1 << LOAD_B)) B = bus;
      if (ops & FLIP_FLOPS) {
        if ((ops >> SET_P0) & 3) P0 = ((ops >> SET_P0) & 3) - 1;
        if ((ops >> SET_DL) & 3) DL = ((ops >> SET_DL) & 3) - 1;
        if ((ops >> SET_DR) & 3) DR = ((ops >> SET_DR) & 3) - 1;
        if ((ops >> COUNT) & 3) CT = ((ops >> COUNT) & 3) === 1 || CT === COUNTER_TOP ? 0 : CT + 1;
      }
      if (shifter === 3) DL = Q >> 7;
      else if (shifter === 2 || shifter === 4) DR = Q & 1;
      if (ops & DELETED) deleted++;
      if (ops & (1 << STOP)) {
        this.registers = { Ax, Bx, A, B, C, D, P0, P8, DL, DR, CT };
        this.clocks = clocks + 1 - deleted;
        return true;
      }
      const jump = cells[at + CELL.jump];
      const holds = jump & 7 ? conditionValue(jump & 7, P8, DL, DR, CT) : 0;
      slot = holds === ((jump >> 3) & 1) ? cells[at + CELL.next] : jump >> TARGET_SHIFT;
    }
    this.clocks = clocks;
    return false;
  }
}
