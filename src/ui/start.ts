import { checkClassSize } from "../grading/class/submissions.ts";
import { droppedFiles } from "./files.ts";
import type { Page } from "./page.ts";
import { onKey } from "./shell/commands.ts";
import { warnOfUnreadable } from "./shell/notice-list.ts";
import { openFiles } from "./shell/open-files.ts";
import { openLink } from "./shell/program-actions.ts";
import type { View } from "./state/view.ts";
import "./styles/theme.css";
import "./styles/controls.css";
import { html, render } from "lit";
import "./shell/workbench-page.ts";

function followView(view: View): void {
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  const apply = (): void => {
    const isDark = view.theme ? view.theme === "dark" : prefersDark.matches;
    document.documentElement.dataset.theme = isDark ? "dark" : "light";
    document.documentElement.lang = view.language;
  };
  prefersDark.addEventListener("change", apply);
  view.subscribe(apply);
  apply();
}

function onDrag(page: Page, event: DragEvent): void {
  const drop = event.dataTransfer;
  if (!drop?.types.includes("Files")) return;
  event.preventDefault();
  if (event.type !== "drop") return;
  page.notices.guard(async () => openFiles(page, await droppedFiles(drop, checkClassSize)));
}

/** Puts the workbench into the document, and ties it to the browser's events. */
export function startPage(page: Page): void {
  followView(page.view);
  addEventListener("keydown", (event) => onKey(page, event));
  addEventListener("dragover", (event) => onDrag(page, event));
  addEventListener("drop", (event) => onDrag(page, event));
  addEventListener("hashchange", () => openLink(page));
  addEventListener("storage", () => page.programs.refresh());
  addEventListener("beforeunload", (event) => {
    if (page.programs.hasUnsaved) event.preventDefault();
  });
  warnOfUnreadable(page);
  openLink(page);
  render(html`<alu-workbench .page=${page}></alu-workbench>`, document.body);
}
