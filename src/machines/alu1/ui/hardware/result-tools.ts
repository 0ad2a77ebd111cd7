import { html, type TemplateResult } from "lit";
import { download } from "../../../../ui/files.ts";
import type { Answer } from "./answer.ts";
import type { Words } from "./messages/index.ts";
import { readsProgram, type Settings } from "./settings.ts";

const SCALES = [0, 150, 100, 75, 50, 25];

export function scaleSelect(scale: number, words: Words, choose: (scale: number) => void): TemplateResult {
  return html`<span class="field"><label for="hardware-scale">${words.scale}</label>
    <select id="hardware-scale" @change=${(event: Event) => choose(SCALES[(event.target as HTMLSelectElement).selectedIndex])}>
      ${SCALES.map((each) => html`<option .selected=${each === scale}>${each ? `${each}%` : words.autoScale}</option>`)}
    </select></span>`;
}

/** A file is named after the microprogram, where it comes from one, and after its panel. */
export function saveButtons(
  { files }: Answer,
  settings: Settings,
  programName: string,
  words: Words,
  outdated: boolean,
): TemplateResult {
  const program = readsProgram(settings) ? programName.replace(/\.(alu|txt)$/i, "") : "";
  const stem = [program, settings.panel].filter(Boolean).join("-");
  const buttons = Object.entries(files).map(([extension, text]) => {
    const format = extension === "v" ? "Verilog" : extension.toUpperCase();
    return html`<button aria-label=${words.saveFile(format)} title=${words.saveFile(`${stem}.${extension}`)}
      ?disabled=${outdated} @click=${() => download(`${stem}.${extension}`, text)}>↓ ${format}</button>`;
  });
  return html`<span class="field files">${buttons}</span>`;
}
