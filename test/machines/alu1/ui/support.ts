import { codec } from "../../../../src/machines/alu1/ui/state/program.ts";
import { starters } from "../../../../src/machines/alu1/ui/state/starters.ts";
import { Alu1Workspace } from "../../../../src/machines/alu1/ui/state/workspace.ts";
import { openTab } from "../../../../src/ui/state/tab.ts";
import { fakeBrowser } from "../../../support/storage.ts";

export const program = (source, more = {}) => ({ name: "p", source, ax: "0", bx: "0", code: "unsigned", ...more });

/** The state of one tab, with no page. */
export function tab(first = program("y21"), storage = undefined) {
  const state = openTab(fakeBrowser(storage), "alu1", codec, { ...starters, first: () => first });
  return { ...state, workspace: new Alu1Workspace(state.programs, state.view) };
}
