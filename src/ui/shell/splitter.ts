import type { TemplateResult } from "lit";
import { html } from "lit";
import { customElement, property } from "lit/decorators.js";
import { FrameElement } from "../page.ts";
import type { Watchable } from "../state/observable.ts";
import { DEFAULT_SHARES, type ShareName } from "../state/view.ts";
import { ARROWS } from "../widgets.ts";
import "./splitter.css";

const KEY_STEP = 2;
/** In percent. A pane that is dragged smaller than half of this collapses. */
const LEAST_SHARE = 20;

function snapped(share: number): number {
  if (share < LEAST_SHARE / 2) return 0;
  if (share > 100 - LEAST_SHARE / 2) return 100;
  return Math.round(Math.max(LEAST_SHARE, Math.min(share, 100 - LEAST_SHARE)));
}

/** The border between its two neighbours, which share their parent's width or height. */
@customElement("alu-splitter")
export class Splitter extends FrameElement {
  @property() name!: ShareName;
  /** Where a collapsed pane goes back to. */
  private lastOpen: number | undefined;

  protected override watched(): Watchable[] {
    return [];
  }

  private get isUpright(): boolean {
    return this.name === "editorShare";
  }

  private get share(): number {
    const { view } = this.page;
    return (this.isUpright ? view.isPanelWide : view.isPanelTall) ? 0 : view[this.name];
  }

  private get isCollapsed(): boolean {
    return this.share % 100 === 0;
  }

  private resize(share: number): void {
    const { view } = this.page;
    if (view[this.name] % 100 !== 0) this.lastOpen = view[this.name];
    view.set({
      [this.name]: share,
      ...(this.isUpright ? { isPanelWide: false } : { isPanelTall: false, isPanelFitted: false }),
    });
  }

  private reopen(): void {
    const share = this.page.view[this.name];
    this.resize(share % 100 === 0 ? (this.lastOpen ?? DEFAULT_SHARES[this.name]) : share);
  }

  /** Toward the first pane or the second: it collapses that one, or opens the other again. */
  private push(end: 0 | 100): void {
    if (this.isCollapsed) this.reopen();
    else this.resize(end);
  }

  private onPointerMove({ target, pointerId, clientX, clientY }: PointerEvent): void {
    if (!this.parentElement || !(target as Element).hasPointerCapture(pointerId)) return;
    const { x, y, width, height } = this.parentElement.getBoundingClientRect();
    this.resize(snapped(100 * (this.isUpright ? (clientX - x) / width : (clientY - y) / height)));
  }

  private onPointerDown(event: PointerEvent): void {
    // Otherwise the drag would select text.
    event.preventDefault();
    (event.target as Element).setPointerCapture(event.pointerId);
  }

  private onKey(event: KeyboardEvent): void {
    const step = (ARROWS[event.key]?.[this.isUpright ? 0 : 1] ?? 0) * KEY_STEP;
    if (step !== 0) this.resize(Math.max(LEAST_SHARE, Math.min(this.share + step, 100 - LEAST_SHARE)));
    else if (event.key === "Enter") this.push(0);
    else if (event.key === "Home" || event.key === "End") this.resize(event.key === "Home" ? 0 : 100);
    else return;
    event.preventDefault();
  }

  protected override render(): TemplateResult {
    const m = this.m.panes[this.name];
    const { share, isCollapsed } = this;
    const pusher = (end: 0 | 100, label: string): TemplateResult =>
      html`<button class="to-${end}" tabindex="-1" aria-label=${label} title=${label} ?hidden=${share === end}
        @click=${() => this.push(end)}></button>`;
    return html`<div role="separator" tabindex="0" aria-orientation=${this.isUpright ? "vertical" : "horizontal"}
        aria-label=${m.title} title=${this.m.panes.hint} aria-valuemin="0" aria-valuemax="100" aria-valuenow=${share}
        @pointerdown=${this.onPointerDown} @pointermove=${this.onPointerMove} @keydown=${this.onKey}
        @dblclick=${() => this.resize(DEFAULT_SHARES[this.name])}></div>
      ${pusher(0, isCollapsed ? m.showSecond : m.hideFirst)} ${pusher(100, isCollapsed ? m.showFirst : m.hideSecond)}`;
  }
}
