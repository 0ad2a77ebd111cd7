import type { TemplateResult } from "lit";
import { html, nothing } from "lit";
import { customElement, query, state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { range } from "../../text/numbers.ts";
import type { Trace, TraceCell } from "../debugger/trace.ts";
import { traceCsv } from "../debugger/trace.ts";
import { formatVcd } from "../debugger/vcd.ts";
import { download } from "../files.ts";
import { icon } from "../icons.ts";
import { FrameElement } from "../page.ts";
import { memoizeLast } from "../state/observable.ts";
import { fileStem } from "../state/own-work.ts";
import { button } from "../widgets.ts";
import { COLUMN_WIDTH, NAMES_WIDTH, waveforms } from "./waveforms.ts";

/** In pixels, as panels.css sets it for the header too. */
const ROW_HEIGHT = 20;
/** A run may have ten thousand clocks, so only the block in view and its two neighbours are drawn. */
const BLOCK = 100;

function cellOf({ text, isChanged }: TraceCell): TemplateResult {
  return html`<td class=${isChanged ? "changed" : nothing}>${text}</td>`;
}

function onScreen<Cell>({ screenOrder }: Trace, cells: Cell[]): Cell[] {
  return screenOrder?.map((column) => cells[column]) ?? cells;
}

/** Stands for the rows that are not drawn. */
function gap(rows: number): unknown {
  return rows > 0 ? html`<tr class="gap" aria-hidden="true" style="height: ${rows * ROW_HEIGHT}px"></tr>` : nothing;
}

/** The least scroll from `scrolled` that shows `from`…`to` in a box of this size. */
function scrollToShow(scrolled: number, size: number, from: number, to: number): number {
  return Math.min(from, Math.max(scrolled, to - size));
}

/** The whole run, as a table or as waveforms. */
@customElement("alu-trace")
export class TracePanel extends FrameElement {
  @state() private isWaves = false;
  @state() private blockInView = 0;
  @query(".scroll") private box!: HTMLElement;
  private followed: { trace: Trace; position: number } | undefined;
  private readonly wavesOf = memoizeLast((trace: Trace) => trace.waves());

  private show(isWaves: boolean): void {
    this.isWaves = isWaves;
    this.followed = undefined;
    this.box.scrollTo(0, 0);
  }

  private onScroll(): void {
    const first = this.isWaves ? this.box.scrollLeft / COLUMN_WIDTH : this.box.scrollTop / ROW_HEIGHT;
    this.blockInView = Math.floor(first / BLOCK);
  }

  private drawnPositions({ length }: Trace): number[] {
    const block = Math.min(this.blockInView, Math.floor((length - 1) / BLOCK));
    const first = Math.max(0, block - 1) * BLOCK;
    return range(Math.min(3 * BLOCK, length - first), first);
  }

  private table(positions: number[]): TemplateResult {
    const { trace, run, player } = this.page.workspace;
    const row = (position: number): TemplateResult => html`<tr class=${position > run.position ? "ahead" : nothing}
      aria-current=${position === run.position} @click=${() => player.goTo(position)}>
      ${guard([trace, position], () => onScreen(trace, trace.rowAt(position)).map(cellOf))}</tr>`;
    return html`<table class="mono sticky">
      <thead><tr>${onScreen(trace, trace.header).map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
      <tbody>${gap(positions[0])}${positions.map(row)}${gap(trace.length - positions[0] - positions.length)}</tbody>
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
    return waveforms(this.wavesOf(trace), columns, trace.length, this.m.trace.wavesHint);
  }

  private follow(position: number): void {
    const { box } = this;
    if (this.isWaves) {
      const left = position * COLUMN_WIDTH;
      box.scrollLeft = scrollToShow(box.scrollLeft, box.clientWidth - NAMES_WIDTH, left, left + COLUMN_WIDTH + 1);
    } else {
      const top = position * ROW_HEIGHT;
      box.scrollTop = scrollToShow(box.scrollTop, box.clientHeight - ROW_HEIGHT, top, top + ROW_HEIGHT + 1);
    }
  }

  protected override updated(): void {
    const { trace, run } = this.page.workspace;
    if (this.followed?.trace === trace && this.followed.position === run.position) return;
    this.followed = { trace, position: run.position };
    this.follow(run.position);
  }

  protected override render(): TemplateResult {
    const m = this.m.trace;
    const { page } = this;
    const { trace } = page.workspace;
    const positions = this.drawnPositions(trace);
    const files = [
      { label: m.saveAs("CSV"), act: () => download(`${fileStem(page)}-trace.csv`, traceCsv(trace, this.language)) },
      {
        label: m.saveAs("VCD"),
        act: () => download(`${fileStem(page)}.vcd`, formatVcd(trace, page.grader.machine.id)),
      },
    ];
    return html`<div class="side">
        ${button(icon("table"), () => this.show(false), { name: m.table, kind: "quiet", pressed: !this.isWaves })}
        ${button(icon("waves"), () => this.show(true), { name: m.waves, kind: "quiet", pressed: this.isWaves })}
        <alu-menu name=${m.save} .label=${icon("more")} .groups=${[files]}></alu-menu>
      </div>
      <div class="scroll" tabindex="0" role="group" aria-label=${this.m.panels.trace} @scroll=${this.onScroll}>
        ${this.isWaves ? this.waves(positions) : this.table(positions)}
      </div>`;
  }
}
