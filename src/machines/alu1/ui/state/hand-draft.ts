import * as v from "valibot";
import type { Settings } from "../../../../ui/state/settings.ts";
import { OPS } from "../../model/operations.ts";
import { REGISTER_NAMES } from "../../model/registers.ts";
import { type Alu1Workspace, MODES } from "./workspace.ts";

const byte = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(255));
const act = v.union([
  v.object({ ops: v.array(v.picklist(OPS)) }),
  v.object({ register: v.picklist(REGISTER_NAMES), value: byte }),
]);
const schema = v.object({ acts: v.array(act), position: v.pipe(v.number(), v.integer()) });

/** Brings back the clocks made by hand and the way of working, and stores each change of them. */
export function keepHandDraft(workspace: Alu1Workspace, settings: Settings): void {
  const { hand } = workspace.runs;
  const recording = settings.getJson("draft.hand", (value) => v.parse(schema, value));
  if (recording) hand.replay(recording);
  workspace.setMode(MODES.find((mode) => mode === settings.get("draft.mode")) ?? "program");

  // Only a change is written, so that a tab where nothing is clocked leaves another tab's clocks alone.
  let stored = { text: JSON.stringify(hand.recording), mode: workspace.mode };
  workspace.subscribe(() => {
    const now = { text: JSON.stringify(hand.recording), mode: workspace.mode };
    if (now.text !== stored.text) settings.set("draft.hand", now.text);
    if (now.mode !== stored.mode) settings.setForTab("draft.mode", now.mode);
    stored = now;
  });
}
