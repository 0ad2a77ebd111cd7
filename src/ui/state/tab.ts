import type { ProgramCodec, Starters, StoredProgram } from "./codec.ts";
import { Notices } from "./notices.ts";
import { ProgramStore } from "./program-store.ts";
import { Programs } from "./programs.ts";
import { Settings } from "./settings.ts";
import { View } from "./view.ts";

/** The part of a browser that the state uses. `window` is one. */
export interface Browser {
  readonly localStorage: Storage;
  readonly sessionStorage: Storage;
  readonly navigator: { language: string };
}

/** The state of one tab that is alike for every machine. */
export interface TabState<Program extends StoredProgram = StoredProgram> {
  view: View;
  notices: Notices;
  programs: Programs<Program>;
  starters: Starters<Program>;
}

/** Reads what the browser keeps for one machine, under keys that start with its id. */
export function openTab<Program extends StoredProgram>(
  browser: Browser,
  machineId: string,
  codec: ProgramCodec<Program>,
  starters: Starters<Program>,
): TabState<Program> {
  // A tab's own settings come first, so that a reload returns to that tab's program.
  const settings = new Settings([() => browser.sessionStorage, () => browser.localStorage], machineId);
  const view = new View(settings, browser.navigator.language);
  const notices = new Notices();
  const store = new ProgramStore(() => browser.localStorage, machineId, codec);
  const programs = new Programs(store, settings, notices, () => starters.first(view.language));
  return { view, notices, programs, starters };
}
