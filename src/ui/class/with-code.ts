import { html } from "lit";
import { codeSpans } from "../../grading/reports/code-spans.ts";

/** A message, with what it has in backticks shown as code. */
export function withCode(message: string): unknown[] {
  return codeSpans(message).map((piece, index) => (index % 2 === 1 ? html`<code>${piece}</code>` : piece));
}
