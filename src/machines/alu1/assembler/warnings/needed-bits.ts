import { OPERATIONS, type Op, type Selection } from "../../model/operations.ts";
import { type RegisterName, type Registers, resetRegisters } from "../../model/registers.ts";

/** For each register, a mask of the bits on which the result depends. */
export type Needed = Registers;

export function nothingNeeded(): Needed {
  return resetRegisters(0, 0);
}

export interface Read {
  op: Op;
  register: RegisterName;
  bits: number;
}

/** A carry travels upward, so a sum's bit depends on every bit below it. */
function withLowerBits(mask: number): number {
  return mask === 0 ? 0 : 2 ** (32 - Math.clz32(mask)) - 1;
}

/** The bits of Q that the shifter needs, and whether it needs the bit that enters. */
function shifterInputs(shifter: Op | undefined, F: number, after: Needed): [Q: number, entering: number] {
  if (!shifter) return [0, 0];
  const shift = OPERATIONS[shifter].effect?.shift;
  if (!shift) return [F, 0];
  const leaving = shift.leaves ? after[shift.leaves] : 0;
  if (shift.direction === "right") return [((F << 1) & 255) | leaving, F >> 7];
  return [(F >> 1) | (leaving << 7), F & 1];
}

function aluInputs(units: Selection, Q: number, after: Needed): [R: number, S: number, carryIn: number] {
  if (!units.alu || (units.alu === "y11" && !(units.R && units.S))) return [0, 0, 0];
  if (units.alu === "y32") return [Q, 0, 0];
  if (!OPERATIONS[units.alu].reads.includes("P0")) return [Q, Q, 0];
  const bits = after.P8 ? 255 : withLowerBits(Q);
  return [bits, bits, bits & 1];
}

/** A clock run backward: which reads feed the bits that are needed after it. */
export function neededReads(units: Selection, after: Needed): Read[] {
  const F = units.store ? after[OPERATIONS[units.store].writes[0]] : 0;
  const [Q, entering] = shifterInputs(units.shifter, F, after);
  const [R, S, carryIn] = aluInputs(units, Q, after);
  const bus = (units.loadA ? after.A : 0) | (units.loadB ? after.B : 0);
  const reads: Read[] = [];
  const need = (op: Op | undefined, bits: number): void => {
    if (op && bits) for (const register of OPERATIONS[op].reads) reads.push({ op, register, bits });
  };
  need(units.bus, bus);
  need(units.R, R);
  need(units.S, S);
  need(units.alu, carryIn);
  need(units.shifter, entering);
  need(units.CT, after.CT);
  return reads;
}
