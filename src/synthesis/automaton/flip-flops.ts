export const FLIP_FLOPS = ["d", "t", "jk", "rs"] as const;
export type FlipFlop = (typeof FLIP_FLOPS)[number];

/** The value that each input needs for the changes 0→0, 0→1, 1→0 and 1→1. */
const EXCITATION: Record<FlipFlop, Record<string, string>> = {
  d: { D: "0101" },
  t: { T: "0110" },
  jk: { J: "01--", K: "--10" },
  rs: { R: "-010", S: "010-" },
};

export function pinsOf(flipFlop: FlipFlop): string[] {
  return Object.keys(EXCITATION[flipFlop]);
}

/** J1, K1, J2, K2, … */
export function excitationNames(flipFlop: FlipFlop, bits: number): string[] {
  return Array.from({ length: bits }, (_, bit) => pinsOf(flipFlop).map((pin) => `${pin}${bit + 1}`)).flat();
}

/** A digit for each of those names; all are free when any next state will do. */
export function excitation(flipFlop: FlipFlop, from: string, to: string | undefined): string {
  const pins = Object.values(EXCITATION[flipFlop]);
  let digits = "";
  for (let bit = 0; bit < from.length; bit++) {
    for (const needs of pins) digits += to ? needs[2 * Number(from[bit]) + Number(to[bit])] : "-";
  }
  return digits;
}
