import { html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { range } from "../../../../text/numbers.ts";
import { BenchElement, bench, notices, programs } from "../../../../ui/app.ts";
import { download } from "../../../../ui/files.ts";
import { memoryToSource } from "../../../../ui/shell/program-actions.ts";
import { button, keepInSight, walkByKeys } from "../../../../ui/widgets.ts";
import { addressNamer } from "../../assembler/assemble.ts";
import { formatImage } from "../../assembler/image.ts";
import { meaning } from "../../model/transfers.ts";
import { decodeWord, MEMORY_WORDS, WORD_BITS, WORD_LAYOUT, wordFault } from "../../model/word.ts";
import { withBitFlipped } from "../state/hand-memory.ts";
import { programAfter } from "../state/starters.ts";

function shownWords(): number[] {
  return bench.program.words ?? bench.assembly.words;
}

/** All 128 words, bit by bit. */
@customElement("alu-memory")
export class MemoryPanel extends BenchElement {
  private followed: number | undefined;

  /** Source and bits cannot both be the master, so the first flip works on a copy. */
  private flip(address: number, bit: number): void {
    const { program } = bench;
    const words = withBitFlipped(shownWords(), address, bit);
    if (program.words) programs.update({ words });
    else {
      programs.add(programAfter(program, this.m.memory.copyName(program.name), "", words));
      notices.tell("memory", (m) => m.memory.copied(program.name));
    }
  }

  /** One listener serves all 3,328 bits. */
  private onClick({ target }: Event): void {
    const { address, bit } = (target as HTMLElement).dataset;
    if (bit !== undefined) this.flip(Number(address), Number(bit));
  }

  private bits(address: number, word: number): TemplateResult[] {
    return WORD_LAYOUT.map(
      ({ name, bits, shift }) =>
        html`<td class="bits">${range(bits, shift)
          .reverse()
          .map(
            (
              bit,
            ) => html`<span role="button" data-address=${address} data-bit=${bit} aria-pressed=${((word >> bit) & 1) === 1}
            tabindex=${address === 0 && bit === WORD_BITS - 1 ? 0 : -1}
            aria-label="${this.m.memory.bit(address, name, bit - shift)}: ${(word >> bit) & 1}">${(word >> bit) & 1}</span>`,
          )}</td>`,
    );
  }

  private decoded(word: number | undefined): TemplateResult {
    const { fields, assembly, language } = bench;
    if (word === undefined) return html`<td></td><td></td>`;
    const decoded = decodeWord(word, fields);
    const fault = wordFault(word, fields)?.[language];
    return html`<td>${decoded.ops.join(", ")}</td>
      <td class=${fault ? "bad" : nothing}>${fault ? `✗ ${fault}` : meaning(decoded, language, addressNamer(assembly.labels))}</td>`;
  }

  protected override updated(): void {
    if (this.followed === bench.run.now.address) return;
    this.followed = bench.run.now.address;
    keepInSight(this.querySelector(".scroll"), this.querySelector("[aria-current=true]"));
  }

  protected override render(): TemplateResult {
    const m = this.m.memory;
    const { program, assembly, mode, run } = bench;
    const words = shownWords();
    const header = [
      m.address,
      ...WORD_LAYOUT.map(({ name }) => (name === "A" ? m.jumpAddress : name)),
      m.ops,
      m.meaning,
    ];
    const rows = range(MEMORY_WORDS).map(
      (address) => html`<tr aria-current=${mode !== "hand" && address === run.now.address}><td>${address}</td>
        ${guard([words[address], this.language], () => this.bits(address, words[address] ?? 0))}
        ${guard([words, assembly], () => this.decoded(words[address]))}</tr>`,
    );
    const save = (format: "hex" | "bin"): TemplateResult =>
      button(`↓ ${format}`, () => download(`${program.name}.${format}`, formatImage(words, format)), {
        off: words.length === 0,
      });
    return html`<div class="side">
        ${button(m.fillByHand, () => programs.preview(programAfter(program, this.m.programs.byHand, "", [])))}
        ${button(m.toSource, memoryToSource, { off: words.length === 0 })} ${save("hex")} ${save("bin")}
      </div>
      <div class="scroll" @click=${this.onClick} @keydown=${walkByKeys}><table class="mono sticky">
        <thead><tr>${header.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead><tbody>${rows}</tbody>
      </table></div>`;
  }
}
