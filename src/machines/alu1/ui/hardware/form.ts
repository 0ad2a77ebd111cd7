import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { HardwareChoices, TypedChoice } from "./choices.ts";
import type { Catalogue } from "./messages/index.ts";

export const FAULT_ID = "hardware-fault";

/** Makes the controls that are bound to the choices, each labelled by the name of its choice. */
export class Form {
  constructor(
    readonly choices: HardwareChoices,
    readonly messages: Catalogue,
    readonly change: (changes: Partial<HardwareChoices>) => void,
    /** The choice whose text is at fault, if any is. */
    private readonly faulty: string | undefined,
  ) {}

  select<Key extends keyof Catalogue["labels"] & keyof HardwareChoices>(
    key: Key,
    values: readonly HardwareChoices[Key][],
    nameOf: (value: HardwareChoices[Key]) => string = String,
    current: HardwareChoices[Key] = this.choices[key],
  ): TemplateResult {
    const pick = (event: Event): void => {
      this.change({ [key]: values[(event.target as HTMLSelectElement).selectedIndex] });
    };
    return html`<span class="field"><label for="hardware-${key}">${this.messages.labels[key]}</label>
      <select id="hardware-${key}" @change=${pick}>
        ${values.map((value) => html`<option .selected=${live(value === current)}>${nameOf(value)}</option>`)}
      </select></span>`;
  }

  checkbox(key: "marks" | "testbench"): TemplateResult {
    return html`<label class="field"><input type="checkbox" .checked=${this.choices[key]}
      @change=${() => this.change({ [key]: !this.choices[key] })}>${this.messages.labels[key]}</label>`;
  }

  text(key: TypedChoice, hint = ""): TemplateResult {
    const type = (event: Event): void => this.change({ [key]: (event.target as HTMLInputElement).value });
    const [id, value, invalid] = [`hardware-${key}`, this.choices[key], key === this.faulty];
    const control =
      key === "table"
        ? html`<textarea id=${id} class="mono" rows="4" wrap="off" spellcheck="false" autocapitalize="off"
            aria-invalid=${invalid} aria-describedby=${FAULT_ID} .value=${value} @input=${type}></textarea>`
        : html`<input id=${id} class="mono" spellcheck="false" autocapitalize="off" autocomplete="off" placeholder=${hint}
            aria-invalid=${invalid} aria-describedby=${FAULT_ID} .value=${value} @input=${type}>`;
    return html`<span class="field wide ${key}"><label for=${id}>${this.messages.labels[key]}</label>${control}</span>`;
  }
}
