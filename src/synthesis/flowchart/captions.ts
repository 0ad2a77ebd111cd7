import type { Language } from "../../text/language.ts";
import { chunks } from "../gates/circuit.ts";
import { messages } from "../messages/index.ts";
import type { Vertex } from "./flowchart.ts";

const SIGNALS_A_LINE = 6;

/** The lines of text in a vertex. */
export interface Caption {
  signals: string[];
  /** In small print under the signals. */
  meaning: string[];
}

export function captionOf(vertex: Vertex, language: Language): Caption {
  if (vertex.kind === "condition") {
    const { name, meaning } = vertex.condition;
    return { signals: [name], meaning: meaning ? [meaning] : [] };
  }
  if (vertex.kind !== "operator") return { signals: [messages[language].flowchart[vertex.kind]], meaning: [] };
  const lines = chunks(vertex.signals, SIGNALS_A_LINE).map((part) => part.join(", "));
  return { signals: lines.length > 0 ? lines : ["—"], meaning: vertex.meaning(language) };
}
