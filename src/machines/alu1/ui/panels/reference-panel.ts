import { html, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { binary } from "../../../../text/numbers.ts";
import { plainTable, withCode } from "../../../../ui/widgets.ts";
import { CONDITIONS, FLAGS, isFlag } from "../../model/conditions.ts";
import { messages as machineMessages } from "../../model/messages/index.ts";
import { OPERATIONS, OPS } from "../../model/operations.ts";
import { placesOf } from "../editor/line-help.ts";
import { Alu1Element } from "../page.ts";

@customElement("alu-reference")
export class ReferencePanel extends Alu1Element {
  private content(): TemplateResult {
    const m = this.m.reference;
    const terms = machineMessages[this.language];
    const code = (text: string): TemplateResult => html`<code>${text}</code>`;
    const list = (items: string[]): TemplateResult =>
      html`<ul>${items.map((item) => html`<li>${withCode(item)}</li>`)}</ul>`;
    const ops = OPS.map((op) => [
      code(op),
      code(OPERATIONS[op].formula),
      code(placesOf(op, this.workspace.fields)),
      terms.ops[op],
    ]);
    const conditions = CONDITIONS.map((name, index) => [
      code(name),
      code(isFlag(name) ? FLAGS[name].formula : name),
      code(`X = ${binary(index, 3)}`),
      terms.conditions[name],
    ]);
    return html`<div>${plainTable([[m.op, ...m.columns], ...ops])}</div>
      <div>
        ${plainTable([[m.condition, ...m.columns], ...conditions])}
        <h2>${m.language}</h2><pre>${m.line}</pre>${list(m.languageRules)}
        <h2>${m.clock}</h2>${list(m.clockRules)}<p class="muted">${m.ours}</p>
      </div>`;
  }

  protected override render(): unknown {
    return guard([this.workspace.fields, this.language], () => this.content());
  }
}
