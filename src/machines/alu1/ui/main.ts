// The entry file of ALU-1's page: it makes the state, and hands it to the frame.

import { startGrading } from "../../../ui/check/grading.ts";
import type { WorkerLoader } from "../../../ui/check/grading-thread.ts";
import { startPage } from "../../../ui/start.ts";
import { openTab } from "../../../ui/state/tab.ts";
import { ALU1 } from "../name.ts";
import { prover } from "./check/prove.ts";
import { machineUi } from "./machine-ui.ts";
import type { Alu1State } from "./page.ts";
import { keepHandDraft } from "./state/hand-draft.ts";
import { codec } from "./state/program.ts";
import { starters } from "./state/starters.ts";
import { followTypedHeader } from "./state/typed-header.ts";
import { Alu1Workspace } from "./state/workspace.ts";

const loadWorker: WorkerLoader = () => import("./check/worker.ts?worker&inline");
const tab = openTab(window, ALU1.id, codec, starters);
const workspace = new Alu1Workspace(tab.programs, tab.view);
const state: Alu1State = { ...tab, workspace, ...startGrading(prover, loadWorker, workspace, tab) };

keepHandDraft(workspace, tab);
followTypedHeader(state);
startPage({ ...state, machine: machineUi(state) });
