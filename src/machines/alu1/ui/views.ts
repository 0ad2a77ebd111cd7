import type { TemplateResult } from "lit";
import { html } from "lit";
import { until } from "lit/directives/until.js";
import type { Language } from "../../../text/language.ts";
import type { MachineViews, Panel } from "../../../ui/machine.ts";
import { memoizeLast } from "../../../ui/state/observable.ts";
import { button } from "../../../ui/widgets.ts";
import { messages } from "./messages/index.ts";
import { operandInputs } from "./operand-inputs.ts";
import type { Alu1State } from "./page.ts";
import { memoryToSource } from "./panels/memory-panel.ts";
import type { Alu1Workspace } from "./state/workspace.ts";
import "./diagram/machine-view.ts";
import "./panels/fields-panel.ts";
import "./panels/reference-panel.ts";
import "./panels/panels.css";

function panels(state: Alu1State): Panel[] {
  const m = messages[state.view.language].panels;
  const fieldsLabel = html`${m.fields} ${state.workspace.ownFields && "✎"}`;
  return [
    { id: "memory", label: m.memory, content: html`<alu-memory class="with-side" .page=${state}></alu-memory>` },
    { id: "fields", label: fieldsLabel, content: html`<alu-fields class="with-side" .page=${state}></alu-fields>` },
    { id: "reference", label: m.reference, content: html`<alu-reference .page=${state}></alu-reference>` },
  ];
}

function filledByHandBanner(state: Alu1State): TemplateResult {
  const m = messages[state.view.language];
  return html`<p class="row banner">${m.editor.filledByHand} ${button(m.memory.toSource, () => memoryToSource(state))}</p>`;
}

function hardwareView(workspace: Alu1Workspace, loading: Promise<string>): TemplateResult {
  const { text, fields, mode, program, run, language } = workspace;
  const address = mode === "hand" ? undefined : (run.now.step?.address ?? run.now.address);
  return html`${until(loading)}
    <alu-hardware .source=${text} .fields=${fields} .abstract=${mode === "control"} .name=${program.name}
      .address=${address} .language=${language}></alu-hardware>`;
}

export function machineViews(state: Alu1State): MachineViews {
  const { workspace, view, checker } = state;
  // Loaded when first asked for: a student doing lab 1 never needs it. It gives the text of a failure to load.
  const loadHardware = memoizeLast((language: Language) =>
    import("./hardware/hardware-view.ts").then(
      () => "",
      () => messages[language].header.notLoaded,
    ),
  );
  return {
    inputs: () => operandInputs(workspace),
    diagram: () => html`<alu-machine .page=${state}></alu-machine>`,
    panels: () => panels(state),
    editorBanner: () => workspace.program.words && filledByHandBanner(state),
    extraView: () => ({
      label: messages[view.language].header.hardware,
      hint: messages[view.language].header.hardwareHint,
      render: () => hardwareView(workspace, loadHardware(view.language)),
    }),
    async labReport() {
      const { labReport } = await import("./lab-report.ts");
      return labReport(workspace, checker.proof?.verdict);
    },
  };
}
