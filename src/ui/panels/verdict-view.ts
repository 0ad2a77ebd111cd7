import { html, nothing, type TemplateResult } from "lit";
import { summaryLine } from "../../grading/reports/wording.ts";
import { messages as graderMessages } from "../../machines/alu1/grader/messages/index.ts";
import type { Counterexample, Verdict } from "../../machines/alu1/grader/verdict/verdict.ts";
import { grouped, type Language } from "../../text/language.ts";
import { bench } from "../app.ts";
import type { Proof } from "../check/protocol.ts";
import { messages } from "../messages/index.ts";
import { button } from "../widgets.ts";

export const VERDICT_SIGNS: Record<Verdict["verdict"], string> = { pass: "✓", fail: "✗", error: "⚠" };

function counterexample({ Ax, Bx, heading, comparisons }: Counterexample, language: Language): TemplateResult {
  const m = graderMessages[language].report;
  return html`<li class="mono">
    ${button(heading, () => bench.showCase(Ax, Bx), { kind: "link", hint: messages[language].check.loadCase })}
    ${comparisons.map(
      ({ name, expected, actual, isRight }) =>
        html`<div>${isRight ? "✓" : "✗"} ${name}: ${m.expected} ${expected}, ${m.actual} ${actual}</div>`,
    )}
  </li>`;
}

/** The grader's explanation, and what no case exercised. */
export function verdictView(
  { verdict, coverage }: Proof,
  language: Language,
  goTo: (line: number) => void,
): TemplateResult {
  const m = messages[language].check;
  if (verdict.verdict === "error") {
    const reason = !bench.text ? m.empty : bench.assembly.memory.length > 0 ? m.abstract : m.fixErrors;
    return html`<p class="headline warn">⚠ ${reason}</p>`;
  }
  const gaps = (["unreached", "neverJumps", "alwaysJumps"] as const).map((kind) =>
    coverage?.[kind].length
      ? html`<p class="warn">${m.coverage[kind]}
          ${coverage[kind].map((line) => html`${button(line, () => goTo(line), { kind: "link" })} `)}</p>`
      : nothing,
  );
  const isCovered = coverage && gaps.every((gap) => gap === nothing);
  const groups = verdict.breakdown.map(
    ({ name, failed, cases }) => html`<li>${name}: ${grouped(failed, language)} / ${grouped(cases, language)}</li>`,
  );
  return html`<p class="headline ${verdict.verdict === "pass" ? "good" : "bad"}">
      ${VERDICT_SIGNS[verdict.verdict]} ${summaryLine(verdict, language)}</p>
    ${verdict.findings.map(({ message }) => html`<p>${message}</p>`)}
    ${verdict.failed > 0 ? html`<ul class="counterexamples">${verdict.counterexamples.map((each) => counterexample(each, language))}</ul>` : nothing}
    ${isCovered ? html`<p class="muted">${m.coverage.full}</p>` : gaps}
    ${groups.length > 0 ? html`<h2>${graderMessages[language].report.breakdown}</h2><ul>${groups}</ul>` : nothing}`;
}
