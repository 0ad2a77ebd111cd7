import { html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { STATE_NAMES } from "../../machines/alu1/model/registers.ts";
import { headerCells, momentCells, type TraceView, traceCsv } from "../../machines/alu1/ui/debugger/trace.ts";
import { BenchElement, bench } from "../app.ts";
import type { Moment } from "../debugger/history.ts";
import { formatVcd, wavesOf } from "../debugger/waves.ts";
import { download } from "../files.ts";
import { memoizeLast } from "../state/observable.ts";
import { button, keepInSight } from "../widgets.ts";
import { waveforms } from "./waveforms.ts";

/** A run may have ten thousand clocks, so only the page with the current one is drawn. */
const PAGE_ROWS = 100;
const PAGE_COLUMNS = 36;

const signalsOf = memoizeLast(wavesOf);

function goTo(position: number): void {
  bench.player.pause();
  bench.run.seek(position);
}

@customElement("alu-trace")
export class TracePanel extends BenchElement {
  @state() private isWaves = false;
  private followed: Moment | undefined;

  private get traceView(): TraceView {
    return { lines: bench.runLines, language: this.language, hasDatapath: bench.mode !== "control" };
  }

  private cells(index: number, header: string[]): TemplateResult[] {
    const { moments } = bench.run;
    const changed: string[] = STATE_NAMES.filter(
      (name) => moments[index].registers[name] !== moments[Math.max(0, index - 1)].registers[name],
    );
    return momentCells(moments[index], this.traceView).map(
      (text, column) => html`<td class=${changed.includes(header[column]) ? "changed" : nothing}>${text}</td>`,
    );
  }

  private table(first: number): TemplateResult {
    const { moments, position } = bench.run;
    const header = headerCells(this.traceView);
    const rows = moments.slice(first, first + PAGE_ROWS).map((moment, row) => {
      const index = first + row;
      return html`<tr class=${index > position ? "ahead" : nothing} aria-current=${index === position} @click=${() => goTo(index)}>
        ${guard([moment, bench.assembly], () => this.cells(index, header))}</tr>`;
    });
    return html`<table class="mono sticky">
      <thead><tr>${header.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead><tbody>${rows}</tbody>
    </table>`;
  }

  private waves(first: number): TemplateResult {
    const { moments, position } = bench.run;
    const waves = signalsOf(moments, this.traceView.hasDatapath);
    const shown = moments.slice(first, first + PAGE_COLUMNS);
    return waveforms(waves, shown, position - first, (column) => goTo(first + column), this.m.trace.wavesHint);
  }

  protected override updated(): void {
    if (this.followed === bench.run.now) return;
    this.followed = bench.run.now;
    keepInSight(this.querySelector(".scroll"), this.querySelector("[aria-current=true]"));
  }

  protected override render(): TemplateResult {
    const m = this.m.trace;
    const { moments, position } = bench.run;
    const { name } = bench.program;
    const size = this.isWaves ? PAGE_COLUMNS : PAGE_ROWS;
    const first = position - (position % size);
    const show = (isWaves: boolean) => (): void => {
      this.isWaves = isWaves;
      this.followed = undefined;
      this.querySelector(".scroll")?.scrollTo(0, 0);
    };
    return html`<div class="side">
        ${button(m.table, show(false), { pressed: !this.isWaves })}
        ${button(m.waves, show(true), { pressed: this.isWaves, hint: m.wavesHint })}
        ${button("↓ CSV", () => download(`${name}-trace.csv`, traceCsv(moments, this.traceView)))}
        ${button("↓ VCD", () => download(`${name}.vcd`, formatVcd(moments, this.traceView.hasDatapath)))}
        <div class="row" ?hidden=${moments.length <= size}>
          ${button("«", () => goTo(first - 1), { hint: m.earlier, off: first === 0 })}
          ${button("»", () => goTo(first + size), { hint: m.later, off: first + size >= moments.length })}
        </div>
      </div>
      <div class="scroll" tabindex="0" role="group" aria-label=${this.m.panels.trace}>
        ${this.isWaves ? this.waves(first) : this.table(first)}
      </div>`;
  }
}
