import { html, nothing, type TemplateResult } from "lit";
import { type Advice, HINT_STEPS, type Hint } from "../../grading/hints/hint.ts";
import type { Verdict } from "../../grading/verdict.ts";
import { describeProblem } from "../../text/input-error.ts";
import { messages } from "../messages/index.ts";
import type { Page } from "../page.ts";
import { button, withCode } from "../widgets.ts";

/** What the parts of a hint need to draw themselves and to act. */
export interface HintContext {
  page: Page;
  verdict: Verdict;
  goTo(line: number): void;
}

function lineLinks({ lines }: Hint, { page, goTo }: HintContext): unknown[] {
  const { goToLine } = messages[page.view.language].hints;
  return lines.slice(0, 1).map((line) => button(goToLine(line), () => goTo(line), { kind: "link" }));
}

/** An edit like any other, so Ctrl+Z takes it back. */
function applyButton({ source, lines }: Hint, { page, goTo }: HintContext): unknown {
  const m = messages[page.view.language].hints;
  if (source === undefined) return nothing;
  if (page.workspace.isReadOnly) return html`<span class="muted">${m.readOnly}</span>`;
  const apply = (): void => {
    page.programs.update({ source });
    goTo(lines[0]);
  };
  return button(m.apply, apply);
}

function clockLink({ clock }: Hint, { page, verdict }: HintContext): unknown {
  if (clock === undefined) return nothing;
  const show = (): void => {
    page.machine.tasks.showCase(verdict.counterexamples[0]);
    page.workspace.run.seek(clock);
  };
  return button(messages[page.view.language].hints.showClock, show, { kind: "link" });
}

/** One repair, as far as the student has asked. */
function repairView({ hints }: Advice, context: HintContext): TemplateResult {
  const { tutor, view } = context.page;
  const m = messages[view.language].hints;
  const { hint: index, steps: count } = tutor.shown;
  const hint = hints[index];
  const actions = [lineLinks, clockLink, applyButton];
  const step = (text: string, at: number): TemplateResult =>
    html`<p>${withCode(text)} ${actions[at](hint, context)}</p>`;
  const next = (): void => tutor.show((index + 1) % hints.length, 1);
  return html`${hint.steps.slice(0, count).map(step)}
    <p class="row">
      ${count < hint.steps.length ? button(m.further[count - 1], () => tutor.show(index, count + 1)) : nothing}
      ${hints.length > 1 ? button(m.another(index + 1, hints.length), next, { kind: "link" }) : nothing}
    </p>`;
}

/** Savings, or what is known for want of a repair: each is one sentence. */
function listView({ summary, hints }: Advice, context: HintContext): TemplateResult {
  const item = (hint: Hint): TemplateResult =>
    html`<p>${withCode(hint.steps[0])} ${lineLinks(hint, context)} ${applyButton(hint, context)}</p>`;
  return html`<p>${summary}</p>${hints.map(item)}`;
}

function content(context: HintContext): unknown {
  const { tutor, view } = context.page;
  const m = messages[view.language].hints;
  const { advice, problem, isSearching } = tutor;
  if (problem) return html`<p class="bad">${withCode(describeProblem(problem, view.language))}</p>`;
  if (isSearching) return html`<p class="muted">${m.searching}</p>`;
  if (!advice) return button(context.verdict.failed > 0 ? m.ask : m.askSavings, () => tutor.ask());
  return advice.summary || advice.hints.length === 0 ? listView(advice, context) : repairView(advice, context);
}

/** Savings are edits, so a task that holds back the edit holds them back too. */
export function hintView(context: HintContext): unknown {
  const { page, verdict } = context;
  const steps = page.workspace.taskToCheck?.hints ?? HINT_STEPS;
  const isOffered = page.grader.advise && steps >= (verdict.failed > 0 ? 1 : HINT_STEPS);
  return isOffered ? html`<div class="hints" aria-live="polite">${content(context)}</div>` : nothing;
}
