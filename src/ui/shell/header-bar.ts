import type { TemplateResult } from "lit";
import { html, nothing } from "lit";
import { customElement } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import type { TaskGroup } from "../machine.ts";
import { FrameElement } from "../page.ts";
import { button, inputValue, option } from "../widgets.ts";
import { pickAndOpen, pickTaskFiles } from "./open-files.ts";
import { saveFile, share, switchLanguage } from "./program-actions.ts";
import "./menu-button.ts";

const FROM_FILE = "file";

@customElement("alu-header")
export class HeaderBar extends FrameElement {
  private taskList(): unknown {
    const m = this.m.header;
    const { tasks } = this.page.machine;
    const chosen = tasks.chosen();
    const fileName = chosen && "fileName" in chosen ? chosen.fileName : undefined;
    const value = chosen && "id" in chosen ? chosen.id : fileName === undefined ? "" : FROM_FILE;
    const group = ({ label, tasks }: TaskGroup): TemplateResult =>
      html`<optgroup label=${label}>${tasks.map(({ id, title }) => option(id, title, value))}</optgroup>`;
    const choose = (event: Event): void => tasks.choose(inputValue(event) || undefined);
    const list = (): TemplateResult => html`<select class="tasks" aria-label=${m.task} @change=${choose}>
      ${option("", m.noTask, value)} ${fileName === undefined ? nothing : option(FROM_FILE, fileName, value)}
      ${tasks.groups().map(group)}
    </select>`;
    return guard([value, fileName, this.language], list);
  }

  /** A menu and not a list, since the arrow keys in a closed list would open the first example at once. */
  private exampleMenu(): TemplateResult {
    const { programs, starters } = this.page;
    const items = starters.examples(this.language).map((example) => ({
      label: example.title,
      act: () => programs.preview(starters.ofExample(example)),
    }));
    return html`<alu-menu .label=${this.m.header.examples} .items=${items}></alu-menu>`;
  }

  private extraViewButton(): unknown {
    const { machine, view } = this.page;
    const extra = machine.views.extraView?.();
    const toggle = (): void => view.set({ showsExtraView: !view.showsExtraView });
    return extra && button(extra.label, toggle, { pressed: view.showsExtraView, hint: extra.hint });
  }

  protected override render(): TemplateResult {
    const m = this.m.header;
    const { page } = this;
    const { view } = page;
    const other = this.language === "en" ? "ru" : "en";
    const isDark = (): boolean => document.documentElement.dataset.theme === "dark";
    return html`<header class="row">
      <h1>${page.grader.machine.title}</h1>
      ${this.taskList()}
      ${button(m.taskFile, () => pickTaskFiles(page), { hint: page.machine.texts().loadTask })}
      ${guard([this.language], () => this.exampleMenu())}
      ${button(m.open, () => pickAndOpen(page), { hint: "Ctrl+O" })}
      ${button(m.save, () => saveFile(page), { hint: m.saveHint })}
      ${button(m.share, () => share(page))}
      ${button(m.report, () => view.set({ dialog: { kind: "report" } }))}
      <span class="spacer"></span>
      ${this.extraViewButton()}
      ${button(other.toUpperCase(), () => switchLanguage(page, other), { hint: m.otherLanguage })}
      ${button(m.theme, () => view.set({ theme: isDark() ? "light" : "dark" }))}
      ${button(m.help, () => view.set({ dialog: { kind: "help" } }), { hint: "F1" })}
    </header>`;
  }
}
