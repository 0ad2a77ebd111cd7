import { html, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { download } from "../files.ts";
import { localized } from "../messages/index.ts";
import type { PageState } from "../page.ts";
import { FrameElement } from "../page.ts";
import type { Notice } from "../state/notices.ts";
import type { Watchable } from "../state/observable.ts";
import { button, withCode } from "../widgets.ts";
import "./notice-list.css";

/** Offers stored data that cannot be read for download. It is never removed unasked. */
export function warnOfUnreadable({ programs, notices, grader }: PageState): void {
  for (const entry of programs.unreadable) {
    const topic = `unreadable ${entry.id}`;
    const discard = (): void => {
      notices.dismiss(topic);
      programs.discard(entry);
    };
    notices.warn(
      topic,
      localized((m) => m.storage.unreadable),
      {
        label: localized((m) => m.storage.download),
        act: () => download(`${grader.machine.id}-${entry.id}.txt`, entry.text),
      },
      { label: localized((m) => m.storage.discard), act: discard },
    );
  }
}

@customElement("alu-notices")
export class NoticeList extends FrameElement {
  protected override watched(): Watchable[] {
    return [this.page.notices];
  }

  private notice({ topic, kind, text, actions }: Notice): TemplateResult {
    return html`<div class="card notice ${kind}" role=${kind === "problem" ? "alert" : "status"}>
      <div>${kind === "problem" ? "⚠ " : ""}${withCode(text[this.language])}
        ${actions.map(({ label, act }) => html`${button(label[this.language], act)} `)}</div>
      <button class="quiet" aria-label=${this.m.close} @click=${() => this.page.notices.dismiss(topic)}>×</button>
    </div>`;
  }

  protected override render(): TemplateResult[] {
    return this.page.notices.shown.map((notice) => this.notice(notice));
  }
}
