import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { messages as classMessages } from "../../grading/class/messages/index.ts";
import type { ClassReport } from "../../grading/class/results.ts";
import { type ComparedLine, LINE_SIGNS, sideBySide } from "../../grading/likeness/side-by-side.ts";
import { resultTitle } from "../../grading/reports/class-wording.ts";
import { UiElement } from "../element.ts";
import { inputValue, option } from "../widgets.ts";
import { messages } from "./messages/index.ts";

function cell(line: ComparedLine | undefined): TemplateResult {
  if (!line) return html`<td></td>`;
  return html`<td class=${line.kind}><span class="muted">${line.line} ${LINE_SIGNS[line.kind]}</span> ${line.text}</td>`;
}

/** One group of programs that are alike, any two of them side by side. */
@customElement("alu-alike-group")
export class AlikeGroup extends UiElement {
  @property({ attribute: false }) report!: ClassReport;
  /** Its index among the report's groups. */
  @property({ attribute: false }) index = 0;
  @state() private isOpen = false;
  /** Places among the group's members. */
  @state() private sides = [0, 1];

  private comparison(): TemplateResult {
    const { results, similar, language } = this.report;
    const members = similar[this.index].members.map((member) => results[member]);
    const chooser = (chosen: number, side: number): TemplateResult => {
      const choose = (event: Event): void => {
        this.sides = this.sides.map((place, at) => (at === side ? Number(inputValue(event)) : place));
      };
      const options = members.map((member, place) => option(place, resultTitle(member), chosen));
      return html`<th scope="col"><select aria-label=${messages[language].compare[side]} @change=${choose}>${options}</select></th>`;
    };
    const [left, right] = this.sides.map((place) => members[place]?.outline?.lines ?? []);
    return html`<table class="pair mono">
      <thead><tr>${this.sides.map(chooser)}</tr></thead>
      <tbody>${sideBySide(left, right).map((row) => html`<tr>${row.map(cell)}</tr>`)}</tbody>
    </table>`;
  }

  protected override render(): TemplateResult {
    const m = classMessages[this.report.language].likeness;
    const { members, example } = this.report.similar[this.index];
    const follow = (event: Event): void => {
      this.isOpen = (event.target as HTMLDetailsElement).open;
    };
    return html`<details @toggle=${follow}>
      <summary>${m.heading(this.index + 1, members.length)}. ${example && m.example(example)}</summary>
      ${this.isOpen ? this.comparison() : nothing}
    </details>`;
  }
}
