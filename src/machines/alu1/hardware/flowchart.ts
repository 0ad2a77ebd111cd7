import { drawFlowchart } from "../../../synthesis/flowchart/draw.ts";
import { buildFlowchart, type Flowchart } from "../../../synthesis/flowchart/flowchart.ts";
import type { Exit, Step } from "../../../synthesis/flowchart/microprogram.ts";
import { type Language, localize } from "../../../text/language.ts";
import { FLAG_NAMES, FLAGS, isFlag } from "../model/conditions.ts";
import { addressAfter, successors } from "../model/control-unit.ts";
import { OPS, opNumber, select } from "../model/operations.ts";
import { transfers } from "../model/transfers.ts";
import type { ControlMemory, Microinstruction } from "../model/word.ts";
import { messages } from "./messages/index.ts";

function exitOf(word: Microinstruction, address: number, abstract: boolean): Exit {
  const { units, condition } = word;
  if (units.stop) return { kind: "stop" };
  if (!isFlag(condition)) return { kind: "go", to: successors(word, address)[0] };
  return {
    kind: "branch",
    condition: { name: condition, meaning: abstract ? undefined : FLAGS[condition].formula },
    to: [addressAfter(word, address, false), addressAfter(word, address, true)],
  };
}

function stepOf(word: Microinstruction, address: number, abstract: boolean): Step {
  // y21 is drawn as the end vertex, so it is no part of an operator vertex.
  const ops = word.ops.filter((op) => op !== word.units.stop);
  // With no datapath for a value to travel through, the numbers give the only order.
  if (abstract) ops.sort((a, b) => opNumber(a) - opNumber(b));
  return {
    address,
    signals: ops,
    meaning: (language) => (abstract ? [] : transfers(select(ops), language)),
    exit: exitOf(word, address, abstract),
  };
}

/** An `abstract` microprogram has no datapath behind its signals, so they are shown with no meaning. */
export function flowchartOf(memory: ControlMemory, abstract = false): Flowchart {
  return buildFlowchart({
    steps: memory.map((word, address) => stepOf(word, address, abstract)),
    signals: OPS,
    conditions: FLAG_NAMES,
    abstract,
    deadEnd: localize(messages, (m) => m.deadEnd),
  });
}

/** The flowchart with no state marks, as a self-contained picture in black on white. */
export function flowchartSvg(memory: ControlMemory, language: Language): string {
  return drawFlowchart(flowchartOf(memory), { language });
}
