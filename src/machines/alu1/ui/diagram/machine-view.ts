import { html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { tabList, tabPanel } from "../../../../ui/tabs.ts";
import { button } from "../../../../ui/widgets.ts";
import type { RegisterName } from "../../model/registers.ts";
import { localized } from "../messages/index.ts";
import { Alu1Element } from "../page.ts";
import { programAfter } from "../state/starters.ts";
import { MODES } from "../state/workspace.ts";
import { clockInWords } from "./clock-words.ts";
import { controlUnit } from "./control-unit.ts";
import { datapath } from "./datapath.ts";
import { sceneOf } from "./scene.ts";
import "../../../../ui/drawing/drawing.css";
import "./machine-view.css";

/** The machine in each way of working, with the clock in words beneath it. */
@customElement("alu-machine")
export class MachineView extends Alu1Element {
  private goToLastWrite(name: RegisterName): void {
    const { run, player } = this.workspace;
    const position = run.lastWrite(name);
    if (position >= 0) {
      player.goTo(position);
      return;
    }
    player.pause();
    const text = localized((m) => m.diagram.neverWritten(name));
    this.page.notices.tell("write", text);
  }

  private recordedToSource(): void {
    const { workspace } = this;
    const source = workspace.runs.hand.toSource(this.language);
    workspace.programs.add(programAfter(workspace.program, this.m.programs.byHand, source));
    workspace.setMode("program");
  }

  private drawing(): TemplateResult {
    const { workspace } = this;
    if (workspace.mode === "control") return controlUnit(workspace);
    return datapath(sceneOf(workspace, (name) => this.goToLastWrite(name)));
  }

  protected override render(): TemplateResult {
    const { m, workspace } = this;
    const { mode, run, player } = workspace;
    const tabs = MODES.map((id) => ({ id, label: m.modes[id] }));
    const toSource = button(m.clock.toSource, () => this.recordedToSource(), { off: run.cycles === 0 });
    return html`${tabList("mode", m.modes.title, tabs, mode, (id) => workspace.setMode(id))}
      ${tabPanel("mode", mode, this.drawing())}
      <div class="clock-words ${mode === "hand" ? "by-hand" : ""}">
        <div role="status" aria-live=${player.isRunning ? "off" : "polite"}>
          ${clockInWords(workspace).map(({ text, tone }) => html`<div class=${tone ?? nothing}>${text}</div>`)}
        </div>
        ${mode === "hand" ? toSource : nothing}
      </div>`;
  }
}
