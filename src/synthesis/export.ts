import type { Language } from "../text/language.ts";
import type { Model } from "./automaton/automaton.ts";
import { formatKiss2 } from "./automaton/kiss2.ts";
import { drawStateGraph, stateGraphDot } from "./automaton/state-graph.ts";
import { automatonOf, designUnit, type Specification, type UnitChoices, unitVerilog } from "./design.ts";
import { drawFlowchart, flowchartDot } from "./flowchart/draw.ts";
import { buildFlowchart } from "./flowchart/flowchart.ts";
import { refusal } from "./messages/index.ts";
import { comparisonReport } from "./report/comparison.ts";
import { plainText } from "./report/document.ts";
import { comparisonJson, unitJson } from "./report/json.ts";
import { unitReport } from "./report/unit.ts";
import { compareStructures } from "./structures/compare.ts";
import { DEFAULT_PAL_TERMS } from "./structures/pal.ts";

export const FORMATS = ["report", "json", "verilog", "kiss2", "dot", "svg"] as const;
export const DIAGRAMS = ["flowchart", "graph"] as const;

export interface ExportOptions extends UnitChoices {
  format?: (typeof FORMATS)[number];
  diagram?: (typeof DIAGRAMS)[number];
  model?: Model;
  /** All the Moore structures, in place of one unit. */
  compare?: boolean;
  fanIn?: number;
  testbench?: boolean;
}

/** The text of a file, or for JSON its value. Only what the format shows is computed. */
export function exportDesign(
  specification: Specification,
  options: ExportOptions,
  language: Language,
): string | object {
  const { format = "report", structure = "p", palTerms = DEFAULT_PAL_TERMS, compare, fanIn } = options;
  const automaton = automatonOf(specification, compare || structure !== "p" ? "moore" : options.model);
  if (format === "kiss2") return formatKiss2(automaton);
  if (format === "dot" || format === "svg") {
    const { diagram = "table" in specification ? "graph" : "flowchart" } = options;
    if (diagram === "graph") return format === "dot" ? stateGraphDot(automaton) : drawStateGraph(automaton, language);
    if ("table" in specification) throw refusal("usage", (m) => m.noFlowchart);
    const style = { language, marks: automaton.model, abstract: specification.abstract };
    return (format === "dot" ? flowchartDot : drawFlowchart)(buildFlowchart(specification.memory), style);
  }
  if (compare) {
    const candidates = compareStructures(automaton, palTerms);
    return format === "json"
      ? comparisonJson(candidates, palTerms)
      : plainText(comparisonReport(candidates, palTerms, language));
  }
  const unit = designUnit(automaton, options);
  if (format === "verilog") return unitVerilog(specification, unit, options.testbench ?? false);
  return format === "json" ? unitJson(unit, fanIn) : plainText(unitReport(unit, language, fanIn));
}
