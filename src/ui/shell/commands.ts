import { bench, view } from "../app.ts";
import { pickAndOpen } from "./open-files.ts";
import { saveFile } from "./program-actions.ts";

export interface Command {
  key: string;
  act: () => unknown;
}

function paused(act: () => void): () => void {
  return () => {
    bench.player.pause();
    act();
  };
}

/** Function keys work while the editor has the focus. F5, F11 and F12 are left to the browser. */
export const COMMANDS = {
  step: { key: "F8", act: paused(() => bench.run.step()) },
  back: { key: "F7", act: paused(() => bench.run.back()) },
  run: { key: "F9", act: () => (bench.player.isRunning ? bench.player.pause() : bench.player.play()) },
  toCursor: { key: "F4", act: () => bench.player.play(view.cursorLine) },
  reset: { key: "Ctrl+F2", act: paused(() => bench.run.reset()) },
  open: { key: "Ctrl+O", act: pickAndOpen },
  save: { key: "Ctrl+S", act: saveFile },
  help: { key: "F1", act: () => view.set({ dialog: { kind: "help" } }) },
} satisfies Record<string, Command>;

export function onKey(event: KeyboardEvent): void {
  // By the key's place, so that a Russian layout changes nothing.
  const key = `${event.ctrlKey || event.metaKey ? "Ctrl+" : ""}${event.code.replace("Key", "")}`;
  const command = Object.values(COMMANDS).find((each) => each.key === key);
  if (!command || event.altKey || event.shiftKey || view.dialog) return;
  event.preventDefault();
  command.act();
}
