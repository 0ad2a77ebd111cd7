import { html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { BenchElement, bench, notices, programs } from "../../../../ui/app.ts";
import { tabList, tabPanel } from "../../../../ui/tabs.ts";
import { button } from "../../../../ui/widgets.ts";
import type { RegisterName } from "../../model/registers.ts";
import { programAfter } from "../state/starters.ts";
import { MODES } from "../state/workspace.ts";
import { clockInWords } from "./clock-words.ts";
import { controlUnit } from "./control-unit.ts";
import { datapath } from "./datapath.ts";
import { sceneOf } from "./scene.ts";
import "../../../../ui/drawing/drawing.css";

function goToLastWrite(name: RegisterName): void {
  const position = bench.run.lastWrite(name);
  bench.player.pause();
  if (position < 0) notices.tell("write", (m) => m.diagram.neverWritten(name));
  else bench.run.seek(position);
}

/** The machine in each way of working, with the clock in words beneath it. */
@customElement("alu-machine")
export class MachineView extends BenchElement {
  private recordedToSource(): void {
    programs.add(programAfter(bench.program, this.m.programs.byHand, bench.runs.hand.toSource(this.language)));
    bench.set({ mode: "program" });
  }

  protected override render(): TemplateResult {
    const { m } = this;
    const { mode, run, player } = bench;
    const tabs = MODES.map((id) => ({ id, label: m.modes[id] }));
    const toSource = button(m.clock.toSource, () => this.recordedToSource(), { off: run.now.cycles === 0 });
    return html`${tabList("mode", m.modes.title, tabs, mode, (id) => bench.set({ mode: id }))}
      ${tabPanel("mode", mode, mode === "control" ? controlUnit(bench) : datapath(sceneOf(bench, goToLastWrite)))}
      <div class="clock-words">
        <div role="status" aria-live=${player.isRunning ? "off" : "polite"}>
          ${clockInWords(bench).map(({ text, tone }) => html`<div class=${tone ?? nothing}>${text}</div>`)}
        </div>
        ${mode === "hand" ? toSource : nothing}
      </div>`;
  }
}
