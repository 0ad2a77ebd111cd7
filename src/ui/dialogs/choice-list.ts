import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { FrameElement } from "../page.ts";
import type { Watchable } from "../state/observable.ts";
import { inputValue, walkByKeys } from "../widgets.ts";
import { bestMatch, type Choice, type ChoiceGroup, search } from "./search.ts";

/** Grouped choices under a search box. Emits `choose` with an id. */
@customElement("alu-choices")
export class ChoiceList extends FrameElement {
  @property({ attribute: false }) groups: readonly ChoiceGroup[] = [];
  @property({ attribute: false }) chosen: string | undefined;
  @property() hint = "";
  @state() private query = "";
  @query("input") private input!: HTMLInputElement;

  protected override watched(): Watchable[] {
    return [];
  }

  private onSearchKey(event: KeyboardEvent): void {
    const best = bestMatch(this.groups, this.query);
    if (event.key === "Enter" && best) this.emit("choose", best.id);
    else if (event.key === "ArrowDown") this.querySelector<HTMLElement>("[role=button][tabindex='0']")?.focus();
    else return;
    event.preventDefault();
  }

  private onInput(event: Event): void {
    this.query = inputValue(event);
  }

  private group({ label, choices }: ChoiceGroup, entry: Choice | undefined): TemplateResult {
    // The role lets the arrow keys find it.
    const choice = (
      each: Choice,
    ): TemplateResult => html`<button role="button" aria-label=${each.title} title=${each.title}
      class=${each === entry && this.query ? "best" : nothing} data-id=${each.id} tabindex=${each === entry ? 0 : -1}
      aria-pressed=${each.id === this.chosen || nothing} @click=${() => this.emit("choose", each.id)}>${each.short ?? each.title}</button>`;
    return html`<section>${label ? html`<h3>${label}</h3>` : nothing}<div class="row">${choices.map(choice)}</div></section>`;
  }

  protected override firstUpdated(): void {
    this.input.focus();
  }

  protected override render(): TemplateResult {
    const m = this.m.choices;
    const found = search(this.groups, this.query);
    const entry = bestMatch(this.groups, this.query) ?? found[0]?.choices[0];
    return html`<input autocomplete="off" spellcheck="false" maxlength="100" aria-label=${m.search} placeholder=${this.hint}
        @input=${this.onInput} @keydown=${this.onSearchKey}>
      <div class="groups" @keydown=${walkByKeys}>
        ${found.map((group) => this.group(group, entry))}
        <p class="muted" role="status">${found.length === 0 ? m.nothing : nothing}</p>
      </div>`;
  }
}
