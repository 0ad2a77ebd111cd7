import { html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { FrameElement } from "../page.ts";
import type { StoredProgram } from "../state/codec.ts";
import type { Watchable } from "../state/observable.ts";
import type { Version } from "../state/versions.ts";
import { button } from "../widgets.ts";

const TIME_FORMAT: Intl.DateTimeFormatOptions = { dateStyle: "short", timeStyle: "medium" };

/** The open program's earlier versions, to look at and to restore. */
@customElement("alu-versions")
export class VersionList extends FrameElement {
  @state() private selected = 0;

  protected override watched(): Watchable[] {
    return [];
  }

  private textOf({ program }: Version<StoredProgram>): string {
    return this.page.workspace.textOf?.(program) ?? program.source;
  }

  private entry(version: Version<StoredProgram>, index: number): TemplateResult {
    const m = this.m.versions;
    const { time, provenFor } = version;
    const select = (): void => {
      this.selected = index;
    };
    return html`<li><button aria-current=${index === this.selected} @click=${select}>
      ${new Date(time).toLocaleString(this.language, TIME_FORMAT)}
      <span class="muted">${m.lines(this.textOf(version).trimEnd().split("\n").length)}</span>
      ${provenFor === undefined ? nothing : html`<b class="good">✓ ${m.proven(provenFor)}</b>`}
    </button></li>`;
  }

  protected override render(): TemplateResult {
    const m = this.m.versions;
    const { versions, view } = this.page;
    const all = versions.list();
    const version = all[this.selected];
    if (!version) return html`<p>${m.none}</p>`;
    const restore = (): void => {
      versions.restore(version);
      view.set({ dialog: undefined });
    };
    return html`<ul>${all.map((each, index) => this.entry(each, index))}</ul>
      <pre tabindex="0" role="group" aria-label=${m.text}>${this.textOf(version)}</pre>
      <p class="row">${button(m.restore, restore, { kind: "primary" })} <span class="muted">${m.keepsCurrent}</span></p>`;
  }
}
