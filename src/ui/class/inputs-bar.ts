import { html, nothing, type TemplateResult } from "lit";
import type { Page } from "../page.ts";
import { openClass, openRoster, openWorksheet, pickFor } from "../shell/open-files.ts";
import { button, inputValue } from "../widgets.ts";
import { type GivenClass, NO_CLASS } from "./given.ts";
import { messages } from "./messages/index.ts";

const NAMED_COLUMNS = ["student", "variant", "task", "file", "identifier", "grade", "maximum", "feedback"] as const;

/** The buttons that take a class's files, and the tables that have been taken. */
export function inputsBar(page: Page): TemplateResult {
  const m = messages[page.view.language];
  const { classroom, grader } = page;
  const { files, rosterFiles, worksheet, hints } = classroom.given;
  const chip = (file: { name: string } | undefined, without: Partial<GivenClass>): unknown =>
    file
      ? html`<span class="given"><span title=${file.name}>${file.name}</span><button type="button" class="link"
          aria-label=${m.remove(file.name)} @click=${() => classroom.set(without)}>×</button></span>`
      : nothing;
  return html`<div class="row">
    ${button(m.pickFiles, () => pickFor(page, openClass), { kind: files.length === 0 ? "primary" : undefined })}
    ${chip(files.length > 1 ? { name: m.fileCount(files.length) } : files[0]?.file, { files: [] })}
    ${button(m.pickRoster, () => pickFor(page, openRoster))} ${chip(rosterFiles[0], { rosterFiles: [] })}
    ${button(m.pickWorksheet, () => pickFor(page, openWorksheet))} ${chip(worksheet, { worksheet: undefined })}
    ${grader.advise && html`<label title=${m.aboutHints}><input type="checkbox" .checked=${hints} @change=${() => classroom.set({ hints: !hints })}> ${m.hints}</label>`}
    ${button(m.clear, () => classroom.set(NO_CLASS), { off: classroom.isEmpty })}
  </div>`;
}

/** What `--column` is to the command. */
export function headingsForm({ classroom, view }: Page): unknown {
  const m = messages[view.language].headings;
  const { rosterFiles, worksheet, columns } = classroom.given;
  if (rosterFiles.length === 0 && !worksheet) return nothing;
  const field = (column: (typeof NAMED_COLUMNS)[number]): TemplateResult => {
    const rename = (event: Event): void =>
      classroom.set({ columns: { ...columns, [column]: inputValue(event).trim() || undefined } });
    return html`<label>${m[column]} <input type="text" .value=${columns[column] ?? ""} @change=${rename}></label>`;
  };
  return html`<details><summary>${m.title}</summary>
    <p class="muted">${m.hint}</p><div class="headings">${NAMED_COLUMNS.map(field)}</div>
  </details>`;
}
