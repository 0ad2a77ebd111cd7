import type { TemplateResult } from "lit";
import { html, nothing } from "lit";
import { messages as gradingMessages } from "../../grading/messages/index.ts";
import { summaryLine } from "../../grading/reports/wording.ts";
import type { Comparison, Counterexample, Coverage, Group, Verdict } from "../../grading/verdict.ts";
import type { Language } from "../../text/language.ts";
import { grouped } from "../../text/language.ts";
import type { Proof } from "../check/protocol.ts";
import { messages } from "../messages/index.ts";
import type { Page } from "../page.ts";
import { button, withCode } from "../widgets.ts";
import { hintView } from "./hint-view.ts";

export const VERDICT_SIGNS: Record<Verdict["verdict"], string> = { pass: "✓", fail: "✗", error: "⚠" };

function counterexampleItem({ machine, view }: Page, example: Counterexample): TemplateResult {
  const m = gradingMessages[view.language].report;
  const hint = messages[view.language].check.loadCase;
  const comparison = ({ name, expected, actual, isRight }: Comparison): TemplateResult =>
    html`<div>${isRight ? "✓" : "✗"} ${name}: ${m.expected} ${expected}, ${m.actual} ${actual}</div>`;
  return html`<li class="mono">
    ${button(example.heading, () => machine.tasks.showCase(example), { kind: "link", hint })}
    ${example.comparisons.map(comparison)}
  </li>`;
}

function coverageView(
  coverage: Coverage,
  { failed }: Verdict,
  language: Language,
  goTo: (line: number) => void,
): unknown {
  const m = messages[language].check.coverage;
  const gaps = (["unreached", "neverJumps", "alwaysJumps"] as const).filter((kind) => coverage[kind].length > 0);
  if (gaps.length === 0) return failed > 0 ? nothing : html`<p class="muted">${m.full}</p>`;
  const link = (line: number): TemplateResult => html`${button(line, () => goTo(line), { kind: "link" })} `;
  return gaps.map((kind) => html`<p class="warn">${m[kind]} ${coverage[kind].map(link)}</p>`);
}

function breakdownView(groups: Group[], language: Language): TemplateResult {
  const item = ({ name, failed, cases }: Group): TemplateResult =>
    html`<li>${name}: ${grouped(failed, language)} / ${grouped(cases, language)}</li>`;
  return html`<h2>${gradingMessages[language].report.breakdown}</h2><ul>${groups.map(item)}</ul>`;
}

/** Half-typed text is not called wrong. */
export function whyNoVerdict({ programs, machine, view }: Page, { verdict }: Verdict): string | undefined {
  const m = messages[view.language].check;
  if (programs.codec.isEmpty(programs.current)) return m.empty;
  if (verdict === "error") return machine.tasks.whyUnchecked?.() ?? m.fixErrors;
  return verdict === "fail" ? machine.tasks.whatIsMissing?.() : undefined;
}

/** The grader's explanation, and what no case exercised. */
export function verdictView(page: Page, { verdict, coverage }: Proof, goTo: (line: number) => void): TemplateResult {
  const { language } = page.view;
  const counterexamples = verdict.counterexamples.map((example) => counterexampleItem(page, example));
  return html`<p class="headline ${verdict.verdict === "pass" ? "good" : "bad"}">
      ${VERDICT_SIGNS[verdict.verdict]} ${summaryLine(verdict, language)}</p>
    ${hintView({ page, verdict, goTo })}
    ${verdict.findings.map(({ message }) => html`<p>${withCode(message)}</p>`)}
    ${coverage && coverageView(coverage, verdict, language, goTo)}
    ${counterexamples.length > 0 ? html`<ul class="counterexamples">${counterexamples}</ul>` : nothing}
    ${verdict.breakdown.length > 0 ? breakdownView(verdict.breakdown, language) : nothing}`;
}

export function slownessNote({ grader, view }: Page): TemplateResult | undefined {
  return grader.isSlowHere?.() ? html`<p class="muted">${gradingMessages[view.language].slowHere}</p>` : undefined;
}
