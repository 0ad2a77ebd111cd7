import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Words } from "./messages/index.ts";
import type { Settings, TypedSetting } from "./settings.ts";

export const FAULT_ID = "hardware-fault";

/** Makes the controls that are bound to the settings, each labelled by the name of its setting. */
export class Form {
  constructor(
    readonly settings: Settings,
    readonly words: Words,
    readonly change: (changes: Partial<Settings>) => void,
    /** The setting whose text is at fault, if any is. */
    private readonly faulty: string | undefined,
  ) {}

  select<Key extends keyof Words["labels"] & keyof Settings>(
    key: Key,
    values: readonly Settings[Key][],
    nameOf: (value: Settings[Key]) => string = String,
    current: Settings[Key] = this.settings[key],
  ): TemplateResult {
    const pick = (event: Event): void => {
      this.change({ [key]: values[(event.target as HTMLSelectElement).selectedIndex] });
    };
    return html`<span class="field"><label for="hardware-${key}">${this.words.labels[key]}</label>
      <select id="hardware-${key}" @change=${pick}>
        ${values.map((value) => html`<option .selected=${live(value === current)}>${nameOf(value)}</option>`)}
      </select></span>`;
  }

  checkbox(key: "marks" | "testbench"): TemplateResult {
    return html`<label class="field"><input type="checkbox" .checked=${this.settings[key]}
      @change=${() => this.change({ [key]: !this.settings[key] })}>${this.words.labels[key]}</label>`;
  }

  text(key: TypedSetting, hint = ""): TemplateResult {
    const type = (event: Event): void => this.change({ [key]: (event.target as HTMLInputElement).value });
    const [id, value, invalid] = [`hardware-${key}`, this.settings[key], key === this.faulty];
    const control =
      key === "table"
        ? html`<textarea id=${id} class="mono" rows="4" wrap="off" spellcheck="false" autocapitalize="off"
            aria-invalid=${invalid} aria-describedby=${FAULT_ID} .value=${value} @input=${type}></textarea>`
        : html`<input id=${id} class="mono" spellcheck="false" autocapitalize="off" autocomplete="off" placeholder=${hint}
            aria-invalid=${invalid} aria-describedby=${FAULT_ID} .value=${value} @input=${type}>`;
    return html`<span class="field wide ${key}"><label for=${id}>${this.words.labels[key]}</label>${control}</span>`;
  }
}
