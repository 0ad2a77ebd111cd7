import type { Grading } from "../../../ui/check/grading.ts";
import { StateElement } from "../../../ui/page.ts";
import type { TabState } from "../../../ui/state/tab.ts";
import type { Task } from "../grader/tasks/task.ts";
import type { Alu1Proof } from "./check/prove.ts";
import { type Catalogue, messages } from "./messages/index.ts";
import type { Alu1Program } from "./state/program.ts";
import type { Alu1Workspace } from "./state/workspace.ts";

/** The frame's state, with ALU-1's own types. */
export interface Alu1State extends TabState<Alu1Program>, Grading<Task, Alu1Proof> {
  workspace: Alu1Workspace;
}

/** A component that only ALU-1 has. */
export class Alu1Element extends StateElement<Alu1State> {
  protected get m(): Catalogue {
    return messages[this.language];
  }

  protected get workspace(): Alu1Workspace {
    return this.page.workspace;
  }
}
