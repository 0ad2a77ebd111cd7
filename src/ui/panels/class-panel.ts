import { html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import type { ClassReport, Result } from "../../grading/class/results.ts";
import { FILE_REPORTS } from "../../grading/reports/index.ts";
import { type Column, cellText, classNotes, columnsOf, explanation, tallyLine } from "../../grading/reports/wording.ts";
import { messages as graderMessages } from "../../machines/alu1/grader/messages/index.ts";
import { BenchElement, classroom, notices } from "../app.ts";
import type { Watchable } from "../element.ts";
import { download, given, pickFiles } from "../files.ts";
import { openClass, openRoster, openSubmission } from "../shell/open-files.ts";
import { button } from "../widgets.ts";
import { VERDICT_SIGNS } from "./verdict-view.ts";

const REPORT_NAMES: Record<string, string> = { csv: "CSV", html: "HTML", junit: "JUnit", json: "JSON" };

/** A whole class, with the table and the reports of `alu1 grade`. */
@customElement("alu-class")
export class ClassPanel extends BenchElement {
  @state() private explained: Result | undefined;

  protected override watched(): Watchable[] {
    return [classroom];
  }

  private async pick(open: typeof openClass): Promise<void> {
    const files = given(await pickFiles(true));
    if (files.length > 0) await notices.guard(() => open(files));
  }

  private row(result: Result, index: number, columns: Column[]): TemplateResult {
    const isOpen = this.explained === result;
    const toggle = (): void => {
      this.explained = isOpen ? undefined : result;
    };
    const cell = (column: Column): TemplateResult => {
      const text = cellText(result, column, this.language);
      if (column === "file")
        return html`<td><button class="link" aria-expanded=${isOpen} @click=${toggle}>${text}</button></td>`;
      if (column !== "verdict") return html`<td class=${column}>${text}</td>`;
      return html`<td class=${result.verdict === "pass" ? "good" : "bad"}>${VERDICT_SIGNS[result.verdict]} ${text}</td>`;
    };
    const details = (): TemplateResult => html`<tr><td colspan=${columns.length}>
      ${button(this.m.classroom.open, () => notices.guard(() => openSubmission(index)))}
      <pre>${explanation(result, this.language).join("\n")}</pre></td></tr>`;
    return html`<tr>${columns.map(cell)}</tr>${isOpen ? details() : nothing}`;
  }

  private table(report: ClassReport): TemplateResult {
    const columns = columnsOf(report);
    const names = graderMessages[this.language].report.columns;
    const reports = Object.entries(FILE_REPORTS).map(([kind, { ending, render }]) =>
      button(`↓ ${REPORT_NAMES[kind]}`, () => download(`grades.${ending}`, render(report))),
    );
    return html`<div class="row"><b role="status">${tallyLine(report)}</b> ${reports}</div>
      <table class="sticky">
        <thead><tr>${columns.map((column) => html`<th scope="col">${names[column]}</th>`)}</tr></thead>
        <tbody>${report.results.map((result, index) => this.row(result, index, columns))}</tbody>
      </table>
      ${classNotes(report).map((note) => html`<p>${note}</p>`)}`;
  }

  private content(): TemplateResult {
    const m = this.m.classroom;
    const { progress, graded, problem } = classroom;
    if (problem) return html`<p class="bad" role="alert">${this.describe(problem)}</p>`;
    if (graded) return this.table(graded.report);
    if (!progress) return html`<p>${m.invitation}</p><p class="muted">${m.aboutRoster}</p>`;
    return html`<label>${m.progress(progress.done, progress.total)} <progress max=${progress.total} value=${progress.done}></progress></label>`;
  }

  protected override render(): TemplateResult {
    const m = this.m.classroom;
    const { submissions, rosterFiles } = classroom;
    const isEmpty = submissions.length + rosterFiles.length === 0;
    return html`<div class="side">
        ${button(m.pickFiles, () => this.pick(openClass))} ${button(m.pickRoster, () => this.pick(openRoster))}
        ${rosterFiles.length > 0 ? html`<span class="muted roster">${rosterFiles[0].name}</span>` : nothing}
        ${button(m.clear, () => classroom.set({ submissions: [], rosterFiles: [] }), { off: isEmpty })}
      </div>
      <div class="scroll" tabindex="0" role="group" aria-label=${this.m.panels.classroom}>${this.content()}</div>`;
  }
}
