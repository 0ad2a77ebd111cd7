import { html, type TemplateResult } from "lit";
import { download } from "../../../../ui/files.ts";
import type { Answer } from "./answer.ts";
import { type HardwareChoices, readsProgram } from "./choices.ts";
import type { Catalogue } from "./messages/index.ts";

const SCALES = [0, 150, 100, 75, 50, 25];

export function scaleSelect(scale: number, messages: Catalogue, choose: (scale: number) => void): TemplateResult {
  const pick = (event: Event): void => choose(SCALES[(event.target as HTMLSelectElement).selectedIndex]);
  return html`<span class="field"><label for="hardware-scale">${messages.scale}</label>
    <select id="hardware-scale" @change=${pick}>
      ${SCALES.map((each) => html`<option .selected=${each === scale}>${each ? `${each}%` : messages.autoScale}</option>`)}
    </select></span>`;
}

/** A file is named after the microprogram, where it comes from one, and after its panel. */
export function saveButtons(
  { files }: Answer,
  choices: HardwareChoices,
  programName: string,
  messages: Catalogue,
  outdated: boolean,
): TemplateResult {
  const program = readsProgram(choices) ? programName.replace(/\.(alu|txt)$/i, "") : "";
  const stem = [program, choices.panel].filter(Boolean).join("-");
  const buttons = Object.entries(files).map(([extension, text]) => {
    const format = extension === "v" ? "Verilog" : extension.toUpperCase();
    return html`<button aria-label=${messages.saveFile(format)} title=${messages.saveFile(`${stem}.${extension}`)}
      ?disabled=${outdated} @click=${() => download(`${stem}.${extension}`, text)}>↓ ${format}</button>`;
  });
  return html`<span class="field files">${buttons}</span>`;
}
