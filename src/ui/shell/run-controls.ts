import { html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { messages as graderMessages } from "../../machines/alu1/grader/messages/index.ts";
import { grouped } from "../../text/language.ts";
import { NUMBER_CODES, type NumberCode } from "../../text/number-codes.ts";
import { BenchElement, bench, programs } from "../app.ts";
import { SPEEDS } from "../debugger/player.ts";
import { type ButtonOptions, button, inputValue, option } from "../widgets.ts";
import { COMMANDS } from "./commands.ts";

/** The operands and the debugger's buttons. */
@customElement("alu-controls")
export class RunControls extends BenchElement {
  private operand(name: "Ax" | "Bx", key: "ax" | "bx"): TemplateResult {
    const { problem } = bench.operands[name];
    const code = bench.codeOf(name);
    const codeName = graderMessages[this.language].codes[code];
    return html`<label class="operand"><b>${name}</b> <input class="mono" size="10" maxlength="40" spellcheck="false"
        autocomplete="off" .value=${live(bench.program[key])} aria-invalid=${problem !== undefined}
        title=${problem ? this.describe(problem) : this.m.controls.operandHint(codeName)}
        @input=${(event: Event) => programs.update({ [key]: inputValue(event) })}></label>
      ${code === bench.program.code ? nothing : html`<abbr class="muted" title=${codeName}>${this.m.controls.shortCodes[code]}</abbr>`}`;
  }

  private seek(event: Event): void {
    const position = Number(inputValue(event));
    bench.player.pause();
    bench.run.seek(position);
  }

  protected override render(): TemplateResult {
    const m = this.m.controls;
    const { run, player, program, mode } = bench;
    const command = (
      name: keyof typeof COMMANDS,
      sign: string,
      label: string,
      options: ButtonOptions,
    ): TemplateResult =>
      button(html`<span aria-hidden="true">${sign}</span> ${label}`, COMMANDS[name].act, {
        hint: COMMANDS[name].key,
        ...options,
      });
    const cannotRun = !run.canStep || mode === "hand";
    const clock = m.clock(grouped(run.now.cycles, this.language), grouped(run.totalCycles, this.language));
    return html`<div class="row" role="group" aria-label=${m.title}>
      ${this.operand("Ax", "ax")} ${this.operand("Bx", "bx")}
      <select aria-label=${m.code} @change=${(event: Event) => programs.update({ code: inputValue(event) as NumberCode })}>
        ${NUMBER_CODES.map((code) => option(code, graderMessages[this.language].codes[code], program.code))}
      </select>
      <span class="row buttons">
        ${command("reset", "↺", m.reset, { off: run.position === 0 })}
        ${command("back", "‹", m.back, { off: run.position === 0 })}
        ${command("step", "›", m.step, { off: !run.canStep, kind: "primary" })}
        ${command("run", player.isRunning ? "‖" : "»", player.isRunning ? m.pause : m.run, { off: cannotRun })}
        ${command("toCursor", "⇥", m.toCursor, { off: cannotRun })}
      </span>
      <select aria-label=${m.speed} @change=${(event: Event) => player.set({ speed: Number(inputValue(event)) })}>
        ${SPEEDS.map((speed) => option(speed, Number.isFinite(speed) ? m.perSecond(speed) : m.fullSpeed, player.speed))}
      </select>
      <input class="timeline" type="range" aria-label=${m.slider} aria-valuetext=${clock} max=${run.moments.length - 1}
        .value=${live(String(run.position))} @input=${this.seek}>
      <span class="mono clock-count">${clock}</span>
    </div>`;
  }
}
