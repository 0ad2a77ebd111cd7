import { html, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { icon } from "../icons.ts";
import { FrameElement } from "../page.ts";
import { opening } from "../shell/menu-button.ts";
import { tabList, tabPanel } from "../tabs.ts";
import { button } from "../widgets.ts";
import { goToPanel, panelsOf } from "./panel-list.ts";
import "./check-panel.ts";
import "./class-panel.ts";
import "./task-panel.ts";
import "./trace-panel.ts";
import "./watch-list.ts";
import "./panels.css";

/** The panels under the diagram. */
@customElement("alu-panels")
export class PanelTabs extends FrameElement {
  private revealed: string | undefined;

  protected override updated(): void {
    // On a narrow screen the last tab may lie out of sight.
    const tabs = this.querySelector(".tabs");
    const open = tabs?.querySelector<HTMLElement>("[aria-selected=true]");
    if (tabs && open && open.id !== this.revealed)
      tabs.scrollLeft = open.offsetLeft + open.offsetWidth - tabs.clientWidth;
    this.revealed = open?.id;
  }

  protected override render(): TemplateResult {
    const m = this.m.panels;
    const { page } = this;
    const { view } = page;
    const panels = panelsOf(page);
    const open = panels.find(({ id }) => id === view.panel) ?? panels[0];
    const tabs = panels.filter((panel) => !panel.isExtra || panel === open);
    const extras = panels
      .filter(({ isExtra }) => isExtra)
      .map(({ id, label }) => ({ label, act: () => goToPanel(page, id) }));
    const isTall = view.isPanelTall;
    const resize = (): void => view.set({ panel: open.id, isPanelTall: !isTall });
    return html`<div class="panel-bar">
        ${tabList("panel", m.title, tabs, open.id, (id) => goToPanel(page, id))}
        <alu-menu .label=${opening(m.more)} .groups=${[extras]}></alu-menu>
        ${button(icon(isTall ? "lower" : "taller"), resize, { name: isTall ? m.lower : m.taller, kind: "quiet" })}
      </div>
      ${tabPanel("panel", open.id, open.content())}`;
  }
}
