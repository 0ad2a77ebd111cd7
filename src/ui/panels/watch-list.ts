import { html, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import type { Watch } from "../debugger/run.ts";
import { FrameElement } from "../page.ts";

/** Breakpoints on conditions. */
@customElement("alu-watches")
export class WatchList extends FrameElement {
  private add(event: SubmitEvent): void {
    event.preventDefault();
    const input = this.querySelector("input");
    const { notices, workspace } = this.page;
    const { player } = workspace;
    notices.guard(() => {
      if (!input?.value.trim()) return;
      const watch = workspace.parseWatch(input.value);
      player.set({ watches: [...player.watches.filter(({ text }) => text !== watch.text), watch] });
      input.value = "";
    });
  }

  private drop(watch: Watch): void {
    const { player } = this.page.workspace;
    player.set({ watches: player.watches.filter((each) => each !== watch) });
    this.querySelector("input")?.focus();
  }

  protected override render(): TemplateResult {
    const m = this.m.watch;
    const { player } = this.page.workspace;
    const { watchExample } = this.page.machine.texts();
    return html`<form class="row" @submit=${this.add}>
      <label>${m.title} <input class="mono" size="20" maxlength="60" placeholder=${watchExample} spellcheck="false"></label>
      <button>${m.add}</button>
      ${player.watches.map(
        (watch) => html`<button type="button" class="mono watch" aria-label=${m.remove(watch.text)}
          @click=${() => this.drop(watch)}>● ${watch.text} ×</button>`,
      )}
    </form>
    <p class="muted">${m.about}</p>`;
  }
}
