import type { DiagnosticCollector } from "../../../text/diagnostic-collector.ts";
import type { messages } from "./messages/index.ts";

/** What the passes report their errors and warnings to. */
export type Report = DiagnosticCollector<typeof messages.en>;
