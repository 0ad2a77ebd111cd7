import { html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import type { Problem } from "../../../../text/input-error.ts";
import { tryReading } from "../../../../text/input-error.ts";
import { MAX_TEXT_BYTES } from "../../../../text/limits.ts";
import { binary, range } from "../../../../text/numbers.ts";
import { download, pickFiles, readBytes } from "../../../../ui/files.ts";
import { button, inputValue, option } from "../../../../ui/widgets.ts";
import { CODES_PER_FIELD, FIELD_NAMES, fieldsHolding } from "../../model/field-table.ts";
import { checkFields, formatFieldTable, writtenFields } from "../../model/field-table-file.ts";
import { OPERATIONS, OPS } from "../../model/operations.ts";
import { openFieldTable } from "../file-opener.ts";
import { localized } from "../messages/index.ts";
import { Alu1Element } from "../page.ts";

@customElement("alu-fields")
export class FieldsPanel extends Alu1Element {
  /** Why the latest change was not taken. */
  @state() private refused: Problem | undefined;

  private assign(field: number, index: number, op: string): void {
    const fields = writtenFields(this.workspace.fields);
    fields[FIELD_NAMES[field]][index] = op || null;
    this.refused = tryReading(() => checkFields(fields)).problem;
    if (!this.refused) this.workspace.setFields(fields);
  }

  private resetTable(): void {
    const { programs, notices } = this.page;
    const { id, current } = programs;
    this.refused = undefined;
    this.workspace.setFields(undefined);
    const undo = (): void => {
      notices.dismiss("fields");
      programs.open(id);
      this.workspace.setFields(current.fields);
    };
    const text = localized((m) => m.fields.wasReset);
    notices.tell("fields", text, { label: localized((m) => m.fields.undo), act: undo });
  }

  private async load(): Promise<void> {
    const [file] = await pickFiles();
    if (!file) return;
    await this.page.notices.guard(async () => {
      openFieldTable(this.page, { name: file.name, bytes: await readBytes(file, MAX_TEXT_BYTES) });
    });
  }

  private table(isLocked: boolean): TemplateResult {
    const cell = (field: number, index: number): TemplateResult => {
      const chosen = this.workspace.fields[field][index] ?? "";
      return html`<td><select aria-label="${FIELD_NAMES[field]} ${binary(index + 1, 3)}" ?disabled=${isLocked}
        @change=${(event: Event) => this.assign(field, index, inputValue(event))}>
        ${option("", "–", chosen)} ${OPS.map((op) => option(op, `${op}: ${OPERATIONS[op].formula}`, chosen))}
      </select></td>`;
    };
    const row = (index: number): TemplateResult =>
      html`<tr><th scope="row">${binary(index + 1, 3)}</th>${FIELD_NAMES.map((_, field) => cell(field, index))}</tr>`;
    return html`<table class="mono">
      <thead><tr><td></td>${FIELD_NAMES.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
      <tbody>${range(CODES_PER_FIELD).map(row)}</tbody>
    </table>`;
  }

  protected override render(): TemplateResult {
    const m = this.m.fields;
    const { fields, ownFields } = this.workspace;
    const isLocked = this.workspace.task.value?.fields !== undefined;
    const absent = OPS.filter((op) => fieldsHolding(op, fields).length === 0);
    return html`<div class="row">
        ${button(m.reset, () => this.resetTable(), { off: isLocked || !ownFields })}
        ${button(m.load, () => this.load(), { off: isLocked })}
        ${button("↓ JSON", () => download("fields.json", formatFieldTable(fields)))}
      </div>
      ${guard([fields, isLocked, this.refused], () => this.table(isLocked))}
      <div role="status">
        ${isLocked ? html`<p>${m.locked}</p>` : nothing}
        ${this.refused ? html`<p class="bad">✗ ${this.describe(this.refused)}</p>` : nothing}
        ${absent.length > 0 ? html`<p class="warn">⚠ ${m.absent(absent.join(", "))}</p>` : nothing}
      </div>`;
  }
}
