import type { ControlMemory } from "../../machines/alu1/model/word.ts";
import type { Language } from "../../text/language.ts";
import { drawFlowchart } from "./draw.ts";
import { buildFlowchart } from "./flowchart.ts";

/** The flowchart with no state marks, as a self-contained picture in black on white. */
export function flowchartSvg(memory: ControlMemory, language: Language): string {
  return drawFlowchart(buildFlowchart(memory), { language });
}
