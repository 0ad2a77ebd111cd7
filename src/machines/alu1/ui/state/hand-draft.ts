import * as v from "valibot";
import type { Notices } from "../../../../ui/state/notices.ts";
import type { TabState } from "../../../../ui/state/tab.ts";
import { OPS } from "../../model/operations.ts";
import { REGISTER_NAMES } from "../../model/registers.ts";
import type { HandRun, Recording } from "../debugger/hand-run.ts";
import { localized } from "../messages/index.ts";
import { type Alu1Workspace, MODES } from "./workspace.ts";

const byte = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(255));
const act = v.union([
  v.object({ ops: v.array(v.picklist(OPS)) }),
  v.object({ register: v.picklist(REGISTER_NAMES), value: byte }),
]);
const schema = v.object({ acts: v.array(act), position: v.pipe(v.number(), v.integer()) });

const TOPIC = "hand";

/** A clock or a flipped bit takes the place of all that lay ahead of it, which may have been a slip of the mouse. */
function offerDropped(before: Recording, hand: HandRun, notices: Notices): void {
  const { acts } = hand.recording;
  const firstChanged = before.acts.findIndex((act, at) => JSON.stringify(act) !== JSON.stringify(acts[at]));
  const dropped = firstChanged < 0 ? 0 : before.acts.slice(firstChanged).filter((act) => "ops" in act).length;
  if (dropped === 0) return;
  const undo = (): void => {
    // Undoing drops the clocks made since, which then get a notice of their own.
    notices.dismiss(TOPIC);
    hand.replay(before);
  };
  notices.tell(
    TOPIC,
    localized((m) => m.clock.dropped(dropped)),
    { label: localized((m) => m.fields.undo), act: undo },
  );
}

/** Brings back the clocks made by hand and the way of working, and stores each change of them. */
export function keepHandDraft(workspace: Alu1Workspace, { settings, notices }: TabState): void {
  const { hand } = workspace.runs;
  const recording = settings.getJson("draft.hand", (value) => v.parse(schema, value));
  if (recording) hand.replay(recording);
  workspace.setMode(MODES.find((mode) => mode === settings.get("draft.mode")) ?? "program");

  // Only a change is written, so that a tab where nothing is clocked leaves another tab's clocks alone.
  let stored = { text: JSON.stringify(hand.recording), mode: workspace.mode };
  workspace.subscribe(() => {
    const now = { text: JSON.stringify(hand.recording), mode: workspace.mode };
    if (now.text !== stored.text) {
      settings.set("draft.hand", now.text);
      offerDropped(JSON.parse(stored.text), hand, notices);
    }
    if (now.mode !== stored.mode) settings.setForTab("draft.mode", now.mode);
    stored = now;
  });
}
