import type { Op, Selection } from "./operations.ts";
import { COUNTER_TOP, type Registers } from "./registers.ts";

/** The values on the wires during a clock. */
export interface Signals {
  bus: number;
  R: number;
  S: number;
  Q: number;
  F: number;
}

export interface Clock extends Signals {
  after: Registers;
}

function busValue(op: Op | undefined, { Ax, Bx, C, D }: Registers): number {
  return op === "y0" ? Ax : op === "y1" ? Bx : op === "y26" ? C : op === "y27" ? D : 0;
}

/** Bit 8 of the result is the carry or the borrow. */
function aluValue(op: Op | undefined, R: number, S: number, P0: number): number {
  switch (op) {
    case "y8":
      return R + S + P0;
    case "y9":
      return R - S - P0;
    case "y10":
      return S - R - P0;
    case "y11":
      return R & S;
    case "y12":
      return R | S;
    case "y13":
      return R ^ S;
    case "y32":
      return R;
    default:
      return 0;
  }
}

function shifterValue(op: Op | undefined, Q: number, { P8, DL, DR }: Registers): number {
  switch (op) {
    case "y16":
      return Q;
    case "y17":
      return (DL << 7) | (Q >> 1);
    case "y18":
      return ((Q << 1) | DR) & 255;
    case "y19":
      return (DR << 7) | (Q >> 1);
    case "y20":
      return ((Q << 1) | (P8 ^ DL ^ 1)) & 255;
    default:
      return 0;
  }
}

export function nextCount(op: Op | undefined, count: number): number {
  if (op === undefined) return count;
  return op === "y22" || count === COUNTER_TOP ? 0 : count + 1;
}

function setFlipFlop(op: Op | undefined, setsOne: Op, kept: number): number {
  return op === undefined ? kept : Number(op === setsOne);
}

/** One clock of the datapath: every unit reads `before`, and all writes land together. */
export function clock(before: Registers, units: Selection): Clock {
  const { alu, shifter } = units;
  const bus = busValue(units.bus, before);
  const R = units.R === "y4" ? before.A : units.R === "y5" ? before.A ^ 255 : 0;
  const S = units.S === "y6" ? before.B : units.S === "y7" ? before.B ^ 255 : 0;
  const wide = aluValue(alu, R, S, before.P0);
  const Q = wide & 255;
  const F = shifterValue(shifter, Q, before);
  const after: Registers = {
    Ax: before.Ax,
    Bx: before.Bx,
    A: units.loadA ? bus : before.A,
    B: units.loadB ? bus : before.B,
    C: units.store === "y24" ? F : before.C,
    D: units.store === "y25" ? F : before.D,
    P0: setFlipFlop(units.P0, "y15", before.P0),
    P8: alu === undefined || alu === "y32" ? before.P8 : (wide >> 8) & 1,
    // The shifted-out bit wins over y28…y31.
    DL: shifter === "y18" ? Q >> 7 : setFlipFlop(units.DL, "y29", before.DL),
    DR: shifter === "y17" || shifter === "y19" ? Q & 1 : setFlipFlop(units.DR, "y31", before.DR),
    CT: nextCount(units.CT, before.CT),
  };
  return { bus, R, S, Q, F, after };
}
