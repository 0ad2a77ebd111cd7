import { html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import type { ClassReport, Result } from "../../grading/class/results.ts";
import { messages as gradingMessages } from "../../grading/messages/index.ts";
import { FILE_REPORTS } from "../../grading/reports/index.ts";
import { type Column, cellText, classNotes, columnsOf, explanation, tallyLine } from "../../grading/reports/wording.ts";
import { download } from "../files.ts";
import { FrameElement } from "../page.ts";
import { openClass, openRoster, pickFor } from "../shell/open-files.ts";
import type { Watchable } from "../state/observable.ts";
import { button } from "../widgets.ts";
import { slownessNote, VERDICT_SIGNS } from "./verdict-view.ts";

const REPORT_NAMES: Record<string, string> = { csv: "CSV", html: "HTML", junit: "JUnit", json: "JSON" };

/** A whole class, with the table and the reports of the command. */
@customElement("alu-class")
export class ClassPanel extends FrameElement {
  @state() private explained: Result | undefined;

  protected override watched(): Watchable[] {
    return [this.page.classroom];
  }

  private open(index: number): Promise<void> {
    const { notices, classroom, view } = this.page;
    return notices.guard(() => {
      classroom.openSubmission(index);
      view.set({ isPanelTall: false });
    });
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
      ${button(this.m.classroom.open, () => this.open(index))}
      <pre>${explanation(result, this.language).join("\n")}</pre></td></tr>`;
    return html`<tr>${columns.map(cell)}</tr>${isOpen ? details() : nothing}`;
  }

  private table(report: ClassReport): TemplateResult {
    const columns = columnsOf(report);
    const names = gradingMessages[this.language].report.columns;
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
    const { progress, graded, problem } = this.page.classroom;
    if (problem) return html`<p class="bad" role="alert">${this.describe(problem)}</p>`;
    if (graded) return this.table(graded.report);
    if (!progress) return html`<p>${m.invitation}</p><p class="muted">${m.aboutRoster}</p>`;
    return html`<label>${m.progress(progress.done, progress.total)} <progress max=${progress.total} value=${progress.done}></progress></label>`;
  }

  protected override render(): TemplateResult {
    const m = this.m.classroom;
    const { page } = this;
    const { classroom } = page;
    const { submissions, rosterFiles } = classroom;
    const isEmpty = submissions.length + rosterFiles.length === 0;
    return html`<div class="side">
        ${button(m.pickFiles, () => pickFor(page, openClass))} ${button(m.pickRoster, () => pickFor(page, openRoster))}
        ${rosterFiles.length > 0 ? html`<span class="muted roster">${rosterFiles[0].name}</span>` : nothing}
        ${button(m.clear, () => classroom.set({ submissions: [], rosterFiles: [] }), { off: isEmpty })}
      </div>
      <div class="scroll" tabindex="0" role="group" aria-label=${this.m.panels.classroom}>
        ${this.content()} ${slownessNote(page)}
      </div>`;
  }
}
