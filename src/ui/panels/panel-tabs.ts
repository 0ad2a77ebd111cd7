import { html, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { grouped } from "../../text/language.ts";
import type { Panel } from "../machine.ts";
import { FrameElement } from "../page.ts";
import type { Watchable } from "../state/observable.ts";
import { tabList, tabPanel } from "../tabs.ts";
import { button } from "../widgets.ts";
import "./check-panel.ts";
import "./class-panel.ts";
import "./trace-panel.ts";
import { VERDICT_SIGNS } from "./verdict-view.ts";
import "./panels.css";

/** The panels under the editor and the diagram. The verdict shows on its tab whichever is open. */
@customElement("alu-panels")
export class PanelTabs extends FrameElement {
  protected override watched(): Watchable[] {
    return [this.page.workspace, this.page.checker];
  }

  private badge(): TemplateResult | string {
    const { latest, isBusy } = this.page.checker;
    if (!latest) return isBusy ? "…" : "";
    const { verdict, checked, failed, cases } = latest.proof.verdict;
    const score = [checked - failed, cases].map((count) => grouped(count, this.language)).join("/");
    return html`<b class="badge ${{ pass: "good", fail: "bad", error: "warn" }[verdict]}" aria-busy=${isBusy}>
      ${VERDICT_SIGNS[verdict]} ${verdict === "error" ? "" : score}</b>`;
  }

  private panels(): Panel[] {
    const m = this.m.panels;
    const { page } = this;
    return [
      { id: "check", label: html`${m.check} ${this.badge()}`, content: html`<alu-check .page=${page}></alu-check>` },
      { id: "trace", label: m.trace, content: html`<alu-trace class="with-side" .page=${page}></alu-trace>` },
      ...page.machine.views.panels(),
      { id: "classroom", label: m.classroom, content: html`<alu-class class="with-side" .page=${page}></alu-class>` },
    ];
  }

  protected override render(): TemplateResult {
    const m = this.m.panels;
    const { view } = this.page;
    const { panel, isPanelTall } = view;
    const panels = this.panels();
    const resize = (): void => view.set({ isPanelTall: !isPanelTall });
    return html`<div class="panel-bar">
        ${tabList("panel", m.title, panels, panel, (id) => view.set({ panel: id }))}
        ${button(isPanelTall ? `▾ ${m.lower}` : `▴ ${m.taller}`, resize, { kind: "link" })}
      </div>
      ${tabPanel("panel", panel, panels.find(({ id }) => id === panel)?.content)}`;
  }
}
