import type { Grader, NamedTask } from "../../grading/grader.ts";
import type { TabState } from "../state/tab.ts";
import type { Workspace } from "../state/workspace.ts";
import { Checker } from "./checker.ts";
import { Classroom } from "./classroom.ts";
import { GradingThread, type WorkerLoader } from "./grading-thread.ts";
import type { Proof, Prover } from "./protocol.ts";
import { Tutor } from "./tutor.ts";

/** The page's grader, at work on the open program and on a class. */
export interface Grading<Task extends NamedTask = NamedTask, MachineProof extends Proof = Proof> {
  grader: Grader<Task, MachineProof["verdict"]>;
  checker: Checker<Task, MachineProof>;
  tutor: Tutor<Task>;
  classroom: Classroom<Task, MachineProof>;
}

/** The machine's worker answers with the same prover. */
export function startGrading<Task extends NamedTask, MachineProof extends Proof>(
  prover: Prover<Task, MachineProof>,
  loadWorker: WorkerLoader,
  workspace: Workspace<Task, MachineProof["verdict"]>,
  tab: TabState,
): Grading<Task, MachineProof> {
  // A thread each, so that neither a search nor a large class holds up the check of an edit.
  return {
    grader: prover.grader,
    checker: new Checker(new GradingThread(prover, loadWorker), workspace, tab.view),
    tutor: new Tutor(new GradingThread<Task, Proof>(prover, loadWorker), workspace, tab.view),
    classroom: new Classroom(new GradingThread(prover, loadWorker), workspace, tab),
  };
}
