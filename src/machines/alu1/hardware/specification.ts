import type { Automaton, Model } from "../../../synthesis/automaton/automaton.ts";
import { asModel } from "../../../synthesis/automaton/convert.ts";
import type { ControlUnit } from "../../../synthesis/automaton/unit.ts";
import { markFlowchart } from "../../../synthesis/flowchart/marking.ts";
import { controlUnitModule } from "../../../synthesis/verilog/control-unit.ts";
import { tableBench } from "../../../synthesis/verilog/testbench.ts";
import type { ControlMemory } from "../model/word.ts";
import { flowchartOf } from "./flowchart.ts";
import { hardwiredVerilog } from "./verilog/hardwired.ts";
import { machineBench } from "./verilog/testbench.ts";

/** What a unit is built from. An abstract microprogram has no datapath behind its signals. */
export type Specification = { memory: ControlMemory; abstract: boolean } | { table: Automaton };

/** Unless a model is asked for, a microprogram gives a Moore automaton and a table stays what it is. */
export function automatonOf(specification: Specification, model?: Model): Automaton {
  if ("table" in specification) return asModel(specification.table, model ?? specification.table.model);
  const chart = flowchartOf(specification.memory, specification.abstract);
  return markFlowchart(chart, model ?? "moore").automaton;
}

/** The whole machine for a microprogram with a datapath, and otherwise the unit alone. */
export function unitVerilog(specification: Specification, unit: ControlUnit, withBench: boolean): string {
  if ("table" in specification || specification.abstract) {
    return controlUnitModule(unit) + (withBench ? tableBench(unit) : "");
  }
  const { memory } = specification;
  return hardwiredVerilog(unit, flowchartOf(memory).stops) + (withBench ? machineBench(memory) : "");
}
