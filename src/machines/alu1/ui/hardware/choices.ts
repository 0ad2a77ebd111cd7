import type { Model } from "../../../../synthesis/automaton/automaton.ts";
import type { FlipFlop } from "../../../../synthesis/automaton/flip-flops.ts";
import type { Coding } from "../../../../synthesis/automaton/state-codes.ts";
import type { Structure } from "../../../../synthesis/automaton/unit.ts";
import type { Basis } from "../../../../synthesis/gates/circuit.ts";
import { DEFAULT_PAL_TERMS } from "../../../../synthesis/structures/pal.ts";

export const PANELS = ["flowchart", "graph", "unit", "structures", "verilog", "logic"] as const;
export type Panel = (typeof PANELS)[number];

/** What the user has chosen in the Hardware view. */
export interface HardwareChoices {
  panel: Panel;
  input: "program" | "table";
  /** The text of a KISS2 table. */
  table: string;
  /** `own` leaves a table the model that it is, and makes a microprogram a Moore automaton. */
  model: Model | "own";
  marks: boolean;
  flipFlop: FlipFlop;
  coding: Coding | "own";
  ownCodes: string;
  structure: Structure;
  palTerms: number;
  control: "microprogrammed" | "hardwired";
  testbench: boolean;
  /** What defines the function beside its ones, unless a formula does. */
  given: "dontCare" | "zeros" | "formula";
  variables: number;
  ones: string;
  zeros: string;
  dontCare: string;
  formula: string;
  basis: Basis;
  /** 0 for no limit. */
  fanIn: number;
}

/** The choices that are typed, and so may hold a fault. */
export type TypedChoice = "table" | "ownCodes" | "ones" | "zeros" | "dontCare" | "formula";

const SAMPLE_TABLE = `.i 2
.o 4
0- a1 a2 1000
1- a1 a2 0100
-0 a2 a2 0010
-1 a2 a3 0110
-- a3 a1 0001
`;

export const DEFAULT_CHOICES: HardwareChoices = {
  panel: "flowchart",
  input: "program",
  table: SAMPLE_TABLE,
  model: "own",
  marks: true,
  flipFlop: "d",
  coding: "binary",
  ownCodes: "",
  structure: "p",
  palTerms: DEFAULT_PAL_TERMS,
  control: "microprogrammed",
  testbench: false,
  given: "dontCare",
  variables: 4,
  ones: "0 2 3 5 7 8 11 15",
  zeros: "",
  dontCare: "",
  formula: "x2 x4 + !x2 !x4 + !x1 x2 x3",
  basis: "and-or",
  fanIn: 0,
};

export function readsProgram({ panel, input }: HardwareChoices): boolean {
  return panel === "flowchart" || (panel !== "logic" && input === "program");
}

/** Undefined where a table decides. */
export function modelOf(choices: HardwareChoices): Model | undefined {
  if (choices.model !== "own") return choices.model;
  return readsProgram(choices) ? "moore" : undefined;
}

/** The smaller structures are for Moore automata only. */
export function structureOf(choices: HardwareChoices): Structure {
  return modelOf(choices) === "moore" ? choices.structure : "p";
}

/** Only a microprogram with a datapath behind it has a microprogrammed machine to export. */
export function canBeMicroprogrammed(choices: HardwareChoices, abstract: boolean): boolean {
  return readsProgram(choices) && !abstract;
}
