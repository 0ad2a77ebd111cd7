import type { ControlMemory } from "../machines/alu1/model/word.ts";
import type { Automaton, Model } from "./automaton/automaton.ts";
import { checked } from "./automaton/check.ts";
import { asModel } from "./automaton/convert.ts";
import type { FlipFlop } from "./automaton/flip-flops.ts";
import { type Coding, stateCodes } from "./automaton/state-codes.ts";
import { type ControlUnit, plainUnit, type Structure } from "./automaton/unit.ts";
import { buildFlowchart } from "./flowchart/flowchart.ts";
import { markFlowchart } from "./flowchart/marking.ts";
import type { Entry } from "./logic/truth-table.ts";
import { inputError } from "./messages/index.ts";
import { DEFAULT_PAL_TERMS } from "./structures/pal.ts";
import { mooreUnit } from "./structures/units.ts";
import { controlUnitModule, hardwiredVerilog } from "./verilog/hardwired.ts";
import { machineBench, tableBench } from "./verilog/testbench.ts";

/** Rows times state bits. One-hot codes on a larger table would take minutes. */
const MAX_ROW_BITS = 100_000;

/** What a unit is built from. An abstract microprogram has no datapath behind its signals. */
export type Specification = { memory: ControlMemory; abstract: boolean } | { table: Automaton };

export interface UnitChoices {
  flipFlop?: FlipFlop;
  codes?: Coding | Entry;
  /** Any but P is for a Moore automaton with D flip-flops. */
  structure?: Structure;
  palTerms?: number;
}

/** Unless a model is asked for, a microprogram gives a Moore automaton and a table stays what it is. */
export function automatonOf(specification: Specification, model?: Model): Automaton {
  if ("table" in specification) return asModel(specification.table, model ?? specification.table.model);
  return markFlowchart(buildFlowchart(specification.memory), model ?? "moore", specification.abstract).automaton;
}

/** The unit's equations, checked against every row of the automaton. */
export function designUnit(automaton: Automaton, choices: UnitChoices = {}): ControlUnit {
  const { flipFlop = "d", structure = "p", palTerms = DEFAULT_PAL_TERMS } = choices;
  const codes = stateCodes(automaton.states, choices.codes ?? "binary");
  const [rows, bits] = [automaton.transitions.length, codes[0].length];
  if (rows * bits > MAX_ROW_BITS) throw inputError("too-large", (m) => m.codes.tooWide(rows, bits, MAX_ROW_BITS));
  return checked(
    structure === "p" ? plainUnit(automaton, codes, flipFlop) : mooreUnit(automaton, structure, codes, palTerms),
  );
}

/** The whole machine for a microprogram of ALU-1, and otherwise the unit alone. */
export function unitVerilog(specification: Specification, unit: ControlUnit, withBench: boolean): string {
  if ("table" in specification || specification.abstract) {
    return controlUnitModule(unit) + (withBench ? tableBench(unit) : "");
  }
  const { memory } = specification;
  return hardwiredVerilog(unit, buildFlowchart(memory).halts) + (withBench ? machineBench(memory) : "");
}
