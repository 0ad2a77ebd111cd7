import type { TemplateResult } from "lit";
import { html } from "lit";
import { customElement } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { grouped } from "../../text/language.ts";
import { SPEEDS } from "../debugger/player.ts";
import { FrameElement } from "../page.ts";
import type { ButtonOptions } from "../widgets.ts";
import { button, inputValue, option } from "../widgets.ts";
import { COMMANDS } from "./commands.ts";

/** The machine's inputs and the debugger's buttons. */
@customElement("alu-controls")
export class RunControls extends FrameElement {
  private command(name: keyof typeof COMMANDS, sign: string, label: string, options: ButtonOptions): TemplateResult {
    const { key, act } = COMMANDS[name];
    return button(html`<span aria-hidden="true">${sign}</span> ${label}`, () => act(this.page), {
      hint: key,
      ...options,
    });
  }

  protected override render(): TemplateResult {
    const m = this.m.controls;
    const { run, player } = this.page.workspace;
    const cannotPlay = !run.canStep || run.isManual;
    const clock = m.clock(grouped(run.cycles, this.language), grouped(run.totalCycles, this.language));
    const speedName = (speed: number): string => (Number.isFinite(speed) ? m.perSecond(speed) : m.fullSpeed);
    return html`<div class="row" role="group" aria-label=${m.title}>
      ${this.page.machine.views.inputs()}
      <span class="row buttons">
        ${this.command("reset", "↺", m.reset, { off: run.position === 0 })}
        ${this.command("back", "‹", m.back, { off: run.position === 0 })}
        ${this.command("step", "›", m.step, { off: !run.canStep, kind: "primary" })}
        ${this.command("run", player.isRunning ? "‖" : "»", player.isRunning ? m.pause : m.run, { off: cannotPlay })}
        ${this.command("toCursor", "⇥", m.toCursor, { off: cannotPlay })}
      </span>
      <select aria-label=${m.speed} @change=${(event: Event) => player.set({ speed: Number(inputValue(event)) })}>
        ${SPEEDS.map((speed) => option(speed, speedName(speed), player.speed))}
      </select>
      <input class="timeline" type="range" aria-label=${m.slider} aria-valuetext=${clock} max=${run.lastPosition}
        .value=${live(String(run.position))} @input=${(event: Event) => player.goTo(Number(inputValue(event)))}>
      <span class="mono clock-count">${clock}</span>
    </div>`;
  }
}
