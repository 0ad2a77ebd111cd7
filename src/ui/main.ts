import "./styles/theme.css";
import "./styles/controls.css";
import { checkClassSize } from "../grading/class/submissions.ts";
import { notices, programs, view } from "./app.ts";
import { droppedFiles } from "./files.ts";
import { onKey } from "./shell/commands.ts";
import { warnOfUnreadable } from "./shell/notice-list.ts";
import { openFiles } from "./shell/open-files.ts";
import { openLink } from "./shell/program-actions.ts";
import "./shell/workbench-page.ts";

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

function applyTheme(): void {
  const isDark = view.theme ? view.theme === "dark" : prefersDark.matches;
  document.documentElement.dataset.theme = isDark ? "dark" : "light";
}

function onDrag(event: DragEvent): void {
  const drop = event.dataTransfer;
  if (!drop?.types.includes("Files")) return;
  event.preventDefault();
  if (event.type === "drop") notices.guard(async () => openFiles(await droppedFiles(drop, checkClassSize)));
}

prefersDark.addEventListener("change", applyTheme);
view.subscribe(applyTheme);
addEventListener("keydown", onKey);
addEventListener("dragover", onDrag);
addEventListener("drop", onDrag);
addEventListener("hashchange", openLink);
addEventListener("storage", () => programs.refresh());
addEventListener("beforeunload", (event) => programs.hasUnsaved && event.preventDefault());

applyTheme();
warnOfUnreadable();
openLink();
