import type { TemplateResult } from "lit";
import { html, nothing } from "lit";
import { customElement, state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { range } from "../../text/numbers.ts";
import type { Trace, TraceCell } from "../debugger/trace.ts";
import { traceCsv } from "../debugger/trace.ts";
import { formatVcd } from "../debugger/vcd.ts";
import { download } from "../files.ts";
import { FrameElement } from "../page.ts";
import { memoizeLast } from "../state/observable.ts";
import { button, keepInSight } from "../widgets.ts";
import { waveforms } from "./waveforms.ts";

/** A run may have ten thousand clocks, so only the page with the current one is drawn. */
const PAGE_ROWS = 100;
const PAGE_COLUMNS = 36;

function cellOf({ text, isChanged }: TraceCell): TemplateResult {
  return html`<td class=${isChanged ? "changed" : nothing}>${text}</td>`;
}

@customElement("alu-trace")
export class TracePanel extends FrameElement {
  @state() private isWaves = false;
  private followed: { trace: Trace; position: number } | undefined;
  private readonly wavesOf = memoizeLast((trace: Trace) => trace.waves());

  private show(isWaves: boolean): void {
    this.isWaves = isWaves;
    this.followed = undefined;
    this.querySelector(".scroll")?.scrollTo(0, 0);
  }

  private table(positions: number[]): TemplateResult {
    const { trace, run, player } = this.page.workspace;
    const row = (position: number): TemplateResult => html`<tr class=${position > run.position ? "ahead" : nothing}
      aria-current=${position === run.position} @click=${() => player.goTo(position)}>
      ${guard([trace, position], () => trace.rowAt(position).map(cellOf))}</tr>`;
    return html`<table class="mono sticky">
      <thead><tr>${trace.header.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
      <tbody>${positions.map(row)}</tbody>
    </table>`;
  }

  private waves(positions: number[]): TemplateResult {
    const { trace, run, player } = this.page.workspace;
    const columns = positions.map((position) => ({
      position,
      clock: trace.clockAt(position),
      isCurrent: position === run.position,
      choose: () => player.goTo(position),
    }));
    return waveforms(this.wavesOf(trace), columns, this.m.trace.wavesHint);
  }

  protected override updated(): void {
    const { trace, run } = this.page.workspace;
    if (this.followed?.trace === trace && this.followed.position === run.position) return;
    this.followed = { trace, position: run.position };
    keepInSight(this.querySelector(".scroll"), this.querySelector("[aria-current=true]"));
  }

  protected override render(): TemplateResult {
    const m = this.m.trace;
    const { workspace, programs, grader } = this.page;
    const { trace, run, player } = workspace;
    const { name } = programs.current;
    const size = this.isWaves ? PAGE_COLUMNS : PAGE_ROWS;
    const first = run.position - (run.position % size);
    const positions = range(Math.min(size, trace.length - first), first);
    return html`<div class="side">
        ${button(m.table, () => this.show(false), { pressed: !this.isWaves })}
        ${button(m.waves, () => this.show(true), { pressed: this.isWaves, hint: m.wavesHint })}
        ${button("↓ CSV", () => download(`${name}-trace.csv`, traceCsv(trace, this.language)))}
        ${button("↓ VCD", () => download(`${name}.vcd`, formatVcd(trace, grader.machine.id)))}
        <div class="row" ?hidden=${trace.length <= size}>
          ${button("«", () => player.goTo(first - 1), { hint: m.earlier, off: first === 0 })}
          ${button("»", () => player.goTo(first + size), { hint: m.later, off: first + size >= trace.length })}
        </div>
      </div>
      <div class="scroll" tabindex="0" role="group" aria-label=${this.m.panels.trace}>
        ${this.isWaves ? this.waves(positions) : this.table(positions)}
      </div>`;
  }
}
