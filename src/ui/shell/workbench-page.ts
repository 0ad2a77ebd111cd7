import { html, type TemplateResult } from "lit";
import { customElement, query } from "lit/decorators.js";
import { classMap } from "lit/directives/class-map.js";
import { until } from "lit/directives/until.js";
import { BenchElement, bench, view } from "../app.ts";
import "../../machines/alu1/ui/diagram/machine-view.ts";
import type { EditorCard } from "../editor/editor-card.ts";
import "../editor/editor-card.ts";
import "../panels/panel-tabs.ts";
import "./dialogs.ts";
import "./header-bar.ts";
import "./notice-list.ts";
import "./run-controls.ts";
import "./layout.css";

let hardwareCode: Promise<unknown> | undefined;

@customElement("alu-workbench")
export class WorkbenchPage extends BenchElement {
  @query("alu-editor") private editor!: EditorCard;

  /** Loaded when first asked for: a student doing lab 1 never needs it. */
  private hardware(): TemplateResult {
    hardwareCode ??= import("../../machines/alu1/ui/hardware/hardware-view.ts").then(
      () => "",
      () => this.m.header.notLoaded,
    );
    const { text, fields, mode, program, run } = bench;
    const address = mode === "hand" ? undefined : (run.now.step?.address ?? run.now.address);
    return html`<div class="card hardware-card">${until(hardwareCode)}
      <alu-hardware .source=${text} .fields=${fields} .abstract=${mode === "control"} .name=${program.name}
        .address=${address}></alu-hardware></div>`;
  }

  protected override updated(): void {
    document.title = `${bench.program.name} — ${this.m.header.title}`;
  }

  protected override render(): TemplateResult {
    const { isHardware, isPanelTall } = view;
    return html`<alu-header></alu-header>
      <main class=${classMap({ "with-hardware": isHardware, tall: isPanelTall })}
        @go-to-line=${({ detail }: CustomEvent<number>) => this.editor.source.goToLine(detail)}>
        <alu-controls></alu-controls>
        <alu-editor class="card"></alu-editor>
        ${isHardware ? this.hardware() : html`<alu-machine class="card"></alu-machine><alu-panels class="card"></alu-panels>`}
      </main>
      <alu-notices></alu-notices>
      <alu-dialogs></alu-dialogs>`;
  }
}
