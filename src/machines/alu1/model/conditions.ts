import { COUNTER_TOP, type Registers, type StateName } from "./registers.ts";

/** In the order of their codes in field X. */
export const CONDITIONS = ["0", "x1", "x2", "x3", "x4", "x5", "x6", "1"] as const;
export type Condition = (typeof CONDITIONS)[number];
/** A condition that comes from the datapath, as opposed to a constant. */
export type Flag = Exclude<Condition, "0" | "1">;

export const FLAGS: Record<Flag, { formula: string; reads: readonly StateName[] }> = {
  x1: { formula: "P8", reads: ["P8"] },
  x2: { formula: "DL", reads: ["DL"] },
  x3: { formula: "DR", reads: ["DR"] },
  x4: { formula: "CT = 8", reads: ["CT"] },
  x5: { formula: "CT > 3", reads: ["CT"] },
  x6: { formula: "Z", reads: ["P8", "DL"] },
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
