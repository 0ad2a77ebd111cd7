import { parentPort, workerData } from "node:worker_threads";
import type { Content, MarkingOptions } from "../../grading/class/marking.ts";
import { mark } from "../../grading/class/marking.ts";
import type { Marker, NamedTask } from "../../grading/grader.ts";

export interface WorkerSetup<Task> extends MarkingOptions {
  tasks: Task[];
}

/** `task` is an index into the set-up's tasks. */
export type Batch = { content: Content; task: number }[];

/** The whole of a machine's worker file: it answers each batch with its marks. */
export function markBatches<Task extends NamedTask>(grader: Marker<Task>): void {
  const setup = workerData as WorkerSetup<Task>;
  parentPort?.on("message", (batch: Batch) => {
    const marks = batch.map(({ content, task }) => mark(grader, content, setup.tasks[task], setup));
    parentPort?.postMessage(marks);
  });
}
