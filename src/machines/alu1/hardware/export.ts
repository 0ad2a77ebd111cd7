import type { Model } from "../../../synthesis/automaton/automaton.ts";
import { formatKiss2 } from "../../../synthesis/automaton/kiss2.ts";
import { drawStateGraph, stateGraphDot } from "../../../synthesis/automaton/state-graph.ts";
import { designUnit, type UnitChoices } from "../../../synthesis/design.ts";
import { drawFlowchart, flowchartDot } from "../../../synthesis/flowchart/draw.ts";
import { comparisonReport } from "../../../synthesis/report/comparison.ts";
import { plainText } from "../../../synthesis/report/document.ts";
import { comparisonJson, unitJson } from "../../../synthesis/report/json.ts";
import { unitReport } from "../../../synthesis/report/unit.ts";
import { compareStructures } from "../../../synthesis/structures/compare.ts";
import { DEFAULT_PAL_TERMS } from "../../../synthesis/structures/pal.ts";
import type { Language } from "../../../text/language.ts";
import { flowchartOf } from "./flowchart.ts";
import { inputError } from "./messages/index.ts";
import type { Specification } from "./specification.ts";
import { automatonOf, unitVerilog } from "./specification.ts";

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
    if ("table" in specification) throw inputError("usage", (m) => m.noFlowchart);
    const draw = format === "dot" ? flowchartDot : drawFlowchart;
    return draw(flowchartOf(specification.memory, specification.abstract), { language, marks: automaton.model });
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
