import { html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { type Example, examples } from "../../machines/alu1/assembler/examples.ts";
import { taskTitle } from "../../machines/alu1/grader/tasks/assignment.ts";
import { type BuiltInTask, builtInTask, taskIds } from "../../machines/alu1/grader/tasks/built-in.ts";
import { exampleProgram } from "../../machines/alu1/ui/state/starters.ts";
import { BenchElement, bench, programs, view } from "../app.ts";
import { button, inputValue, option } from "../widgets.ts";
import { pickAndOpen, pickTaskFiles } from "./open-files.ts";
import { saveFile, share, switchLanguage } from "./program-actions.ts";

const FROM_FILE = "file";

@customElement("alu-header")
export class HeaderBar extends BenchElement {
  private taskList(): TemplateResult {
    const m = this.m.header;
    const { task } = bench.program;
    const chosen = !task ? "" : "id" in task ? task.id : FROM_FILE;
    const tasks = taskIds().map(builtInTask);
    const title = (goal: BuiltInTask): string =>
      goal.lab1 ? m.variant(goal.lab1.variant) : taskTitle(goal, this.language);
    const group = (label: string, isLab: boolean): TemplateResult => html`<optgroup label=${label}>
      ${tasks.filter(({ lab1 }) => Boolean(lab1) === isLab).map((goal) => option(goal.id, title(goal), chosen))}
    </optgroup>`;
    const choose = (event: Event): void => bench.chooseTask(inputValue(event) ? { id: inputValue(event) } : undefined);
    return html`<select class="tasks" aria-label=${m.task} @change=${choose}>
      ${option("", m.noTask, chosen)} ${task && "files" in task ? option(FROM_FILE, task.files[0].name, chosen) : nothing}
      ${group(m.operations, false)} ${group(m.variants, true)}
    </select>`;
  }

  /** A menu and not a list, since the arrow keys in a closed list would open the first example at once. */
  private exampleMenu(): TemplateResult {
    const open = (example: Example): void => {
      programs.preview(exampleProgram(example));
      this.querySelector<HTMLElement>("[popover]")?.hidePopover();
    };
    const ids = taskIds();
    const all = examples(this.language).sort((a, b) => ids.indexOf(a.task) - ids.indexOf(b.task));
    return html`<button popovertarget="examples">${this.m.header.examples} ▾</button>
      <div id="examples" class="card menu" popover>${all.map((example) => button(example.title, () => open(example)))}</div>`;
  }

  protected override render(): TemplateResult {
    const m = this.m.header;
    const other = this.language === "en" ? "ru" : "en";
    const isDark = (): boolean => document.documentElement.dataset.theme === "dark";
    return html`<header class="row">
      <h1>${m.name}</h1>
      ${guard([bench.program.task, this.language], () => this.taskList())}
      ${button(m.taskFile, pickTaskFiles, { hint: this.m.check.loadTask })}
      ${guard([this.language], () => this.exampleMenu())}
      ${button(m.open, pickAndOpen, { hint: "Ctrl+O" })} ${button(m.save, saveFile, { hint: m.saveHint })}
      ${button(m.share, share)} ${button(m.report, () => view.set({ dialog: { kind: "report" } }))}
      <span class="spacer"></span>
      ${button(m.hardware, () => view.set({ isHardware: !view.isHardware }), { pressed: view.isHardware, hint: m.hardwareHint })}
      ${button(other.toUpperCase(), () => switchLanguage(other), { hint: m.otherLanguage })}
      ${button(m.theme, () => view.set({ theme: isDark() ? "light" : "dark" }))}
      ${button(m.help, () => view.set({ dialog: { kind: "help" } }), { hint: "F1" })}
    </header>`;
  }
}
