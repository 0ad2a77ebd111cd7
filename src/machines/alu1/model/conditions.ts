import { registersRead, type Value } from "./effects.ts";
import { valueText } from "./notation.ts";
import { COUNTER_TOP, type Registers, type StateName } from "./registers.ts";

/** In the order of their codes in field X. */
export const CONDITIONS = ["0", "x1", "x2", "x3", "x4", "x5", "x6", "1"] as const;
export type Condition = (typeof CONDITIONS)[number];
/** A condition that comes from the datapath, as opposed to a constant. */
export type Flag = Exclude<Condition, "0" | "1">;

export interface FlagTest {
  /** One bit; the members below follow from it. */
  value: Value;
  formula: string;
  reads: readonly StateName[];
}

function flagTest(value: Value): FlagTest {
  // No condition looks at the operands Ax and Bx.
  return { value, formula: valueText(value), reads: registersRead(value) as StateName[] };
}

/** For speed, `holds()`, the sweep and the repair search state these tests again. Tests hold them all equal. */
export const FLAGS: Record<Flag, FlagTest> = {
  x1: flagTest("P8"),
  x2: flagTest("DL"),
  x3: flagTest("DR"),
  x4: flagTest({ kind: "compare", operand: "CT", relation: "=", limit: COUNTER_TOP }),
  x5: flagTest({ kind: "compare", operand: "CT", relation: ">", limit: 3 }),
  x6: flagTest("Z"),
};
export const FLAG_NAMES = Object.keys(FLAGS) as Flag[];

export function isFlag(condition: Condition): condition is Flag {
  return condition !== "0" && condition !== "1";
}

export function holds(condition: Condition, registers: Registers): boolean {
  switch (condition) {
    case "0":
      return false;
    case "x1":
      return registers.P8 === 1;
    case "x2":
      return registers.DL === 1;
    case "x3":
      return registers.DR === 1;
    case "x4":
      return registers.CT === COUNTER_TOP;
    case "x5":
      return registers.CT > 3;
    case "x6":
      return registers.P8 !== registers.DL;
    case "1":
      return true;
  }
}
