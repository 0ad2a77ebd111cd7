import { FLAGS } from "../../machines/alu1/model/conditions.ts";
import { select } from "../../machines/alu1/model/operations.ts";
import { transfers } from "../../machines/alu1/model/transfers.ts";
import type { Language } from "../../text/language.ts";
import { chunks } from "../gates/circuit.ts";
import { messages } from "../messages/index.ts";
import type { Vertex } from "./flowchart.ts";

const OPS_A_LINE = 6;

export interface Caption {
  signals: string[];
  /** What the signals do on the datapath; an abstract microprogram has none. */
  meaning: string[];
}

export function captionOf(vertex: Vertex, language: Language, abstract: boolean): Caption {
  const m = messages[language].flowchart;
  if (vertex.kind === "condition") {
    return { signals: [vertex.flag], meaning: abstract ? [] : [FLAGS[vertex.flag].formula] };
  }
  if (vertex.kind !== "operator") return { signals: [m[vertex.kind]], meaning: [] };
  if (vertex.ops.length === 0) return { signals: ["—"], meaning: [m.idle] };
  const ops = abstract ? [...vertex.ops].sort((a, b) => a.length - b.length || (a < b ? -1 : 1)) : vertex.ops;
  return {
    signals: chunks(ops, OPS_A_LINE).map((part) => part.join(", ")),
    meaning: abstract ? [] : transfers(select(vertex.ops), language),
  };
}
