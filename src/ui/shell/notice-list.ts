import { html, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { BenchElement, notices, programs } from "../app.ts";
import type { Watchable } from "../element.ts";
import { download } from "../files.ts";
import type { Notice } from "../state/notices.ts";
import { button } from "../widgets.ts";

/** Offers stored data that cannot be read for download. It is never removed unasked. */
export function warnOfUnreadable(): void {
  for (const entry of programs.unreadable) {
    const topic = `unreadable ${entry.id}`;
    const discard = (): void => {
      notices.dismiss(topic);
      programs.discard(entry);
    };
    notices.warn(
      topic,
      (m) => m.storage.unreadable,
      { label: (m) => m.storage.download, act: () => download(`alu1-${entry.id}.txt`, entry.text) },
      { label: (m) => m.storage.discard, act: discard },
    );
  }
}

@customElement("alu-notices")
export class NoticeList extends BenchElement {
  protected override watched(): Watchable[] {
    return [notices];
  }

  private notice({ topic, kind, text, actions }: Notice): TemplateResult {
    return html`<div class="card notice ${kind}" role=${kind === "problem" ? "alert" : "status"}>
      <div>${kind === "problem" ? "⚠ " : ""}${text[this.language]}
        ${actions.map(({ label, act }) => html`${button(label(this.m, this.language), act)} `)}</div>
      <button aria-label=${this.m.close} @click=${() => notices.dismiss(topic)}>×</button>
    </div>`;
  }

  protected override render(): TemplateResult[] {
    return notices.shown.map((notice) => this.notice(notice));
  }
}
