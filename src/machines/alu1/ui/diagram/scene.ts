import type { Language } from "../../../../text/language.ts";
import type { NumberCode } from "../../../../text/number-codes.ts";
import { clock, type Signals } from "../../model/clock.ts";
import type { Condition } from "../../model/conditions.ts";
import { type Op, type Selection, select } from "../../model/operations.ts";
import type { RegisterName, Registers } from "../../model/registers.ts";
import type { Alu1Workspace } from "../state/workspace.ts";

/** All that the drawing of the datapath shows, and what its buttons do. */
export interface Scene {
  language: Language;
  units: Selection;
  signals: Signals;
  registers: Registers;
  /** Bits that differ from these stand out. */
  earlier: Registers;
  tested?: Condition;
  codeOf: (name: RegisterName) => NumberCode;
  /** A signed number says which code it is read in. */
  showsCodes: boolean;
  flipBit: (name: RegisterName, bit: number) => void;
  findWrite: (name: RegisterName) => void;
  /** Present where micro-operations are picked by hand. */
  pick?: (op: Op) => void;
}

/** A program shows the clock that it has just made; by hand, the wires show the clock that is being picked. */
export function sceneOf(workspace: Alu1Workspace, findWrite: Scene["findWrite"]): Scene {
  const { hand } = workspace.runs;
  const { now, before } = workspace.run;
  const isByHand = workspace.mode === "hand";
  const step = isByHand ? undefined : now.step;
  const units = step?.word.units ?? select(isByHand ? hand.picked : []);
  return {
    language: workspace.language,
    units,
    signals: step ?? clock(now.registers, units),
    registers: now.registers,
    earlier: before.registers,
    tested: step?.word.condition,
    codeOf: (name) => workspace.codeOf(name),
    showsCodes: workspace.codes.result !== "unsigned",
    flipBit: (name, bit) => workspace.flipBit(name, bit),
    findWrite,
    pick: isByHand ? (op) => hand.toggle(op, workspace.fields) : undefined,
  };
}
