import { html, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { parseWatch, type Watch } from "../../machines/alu1/ui/debugger/watch.ts";
import { BenchElement, bench, notices } from "../app.ts";

/** Breakpoints on conditions. */
@customElement("alu-watches")
export class WatchList extends BenchElement {
  private add(event: SubmitEvent): void {
    event.preventDefault();
    const input = this.querySelector("input");
    notices.guard(() => {
      if (!input?.value.trim()) return;
      const watch = parseWatch(input.value, (name) => bench.codeOf(name));
      bench.player.set({ watches: [...bench.player.watches.filter(({ text }) => text !== watch.text), watch] });
      input.value = "";
    });
  }

  private drop(watch: Watch): void {
    bench.player.set({ watches: bench.player.watches.filter((each) => each !== watch) });
    this.querySelector("input")?.focus();
  }

  protected override render(): TemplateResult {
    const m = this.m.watch;
    return html`<form class="row" @submit=${this.add}>
      <label>${m.title} <input class="mono" size="20" maxlength="60" placeholder=${m.example} spellcheck="false"></label>
      <button>${m.add}</button>
      ${bench.player.watches.map(
        (watch) => html`<button type="button" class="mono watch" aria-label=${m.remove(watch.text)}
          @click=${() => this.drop(watch)}>● ${watch.text} ×</button>`,
      )}
    </form>`;
  }
}
