import { html, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { grouped } from "../../text/language.ts";
import { BenchElement, bench, checker, view } from "../app.ts";
import type { Watchable } from "../element.ts";
import { PANELS, type Panel } from "../state/view.ts";
import { tabList, tabPanel } from "../tabs.ts";
import { button } from "../widgets.ts";
import "./check-panel.ts";
import "./class-panel.ts";
import "../../machines/alu1/ui/panels/fields-panel.ts";
import "../../machines/alu1/ui/panels/memory-panel.ts";
import "../../machines/alu1/ui/panels/reference-panel.ts";
import "./trace-panel.ts";
import { VERDICT_SIGNS } from "./verdict-view.ts";
import "./panels.css";

const CONTENT: Record<Panel, TemplateResult> = {
  check: html`<alu-check></alu-check>`,
  trace: html`<alu-trace class="with-side"></alu-trace>`,
  memory: html`<alu-memory class="with-side"></alu-memory>`,
  fields: html`<alu-fields class="with-side"></alu-fields>`,
  reference: html`<alu-reference></alu-reference>`,
  classroom: html`<alu-class class="with-side"></alu-class>`,
};

/** The panels under the editor and the diagram. The verdict shows on its tab whichever is open. */
@customElement("alu-panels")
export class PanelTabs extends BenchElement {
  protected override watched(): Watchable[] {
    return [bench, view, checker];
  }

  private badge(): TemplateResult | string {
    const { latest, isBusy } = checker;
    if (!latest) return isBusy ? "…" : "";
    const { verdict, checked, failed, cases } = latest.proof.verdict;
    const score = [checked - failed, cases].map((count) => grouped(count, this.language)).join("/");
    return html`<b class="badge ${{ pass: "good", fail: "bad", error: "warn" }[verdict]}" aria-busy=${isBusy}>
      ${VERDICT_SIGNS[verdict]} ${verdict === "error" ? "" : score}</b>`;
  }

  protected override render(): TemplateResult {
    const m = this.m.panels;
    const { panel, isPanelTall } = view;
    const extras: Partial<Record<Panel, unknown>> = { check: this.badge(), fields: bench.ownFields && "✎" };
    const tabs = PANELS.map((id) => ({ id, label: html`${m[id]} ${extras[id]}` }));
    return html`<div class="panel-bar">
        ${tabList("panel", m.title, tabs, panel, (id) => view.set({ panel: id }))}
        ${button(isPanelTall ? `▾ ${m.lower}` : `▴ ${m.taller}`, () => view.set({ isPanelTall: !isPanelTall }), { kind: "link" })}
      </div>
      ${tabPanel("panel", panel, CONTENT[panel])}`;
  }
}
