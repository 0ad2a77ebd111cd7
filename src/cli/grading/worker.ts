import { parentPort, workerData } from "node:worker_threads";
import { type Content, mark } from "../../grading/class/results.ts";
import type { Task } from "../../machines/alu1/grader/tasks/task.ts";
import type { Encoding } from "../../text/decode.ts";
import type { Language } from "../../text/language.ts";

export interface WorkerSetup {
  tasks: Task[];
  language: Language;
  encoding?: Encoding;
}

/** `task` is an index into the set-up's tasks. */
export type Batch = { content: Content; task: number }[];

const { tasks, language, encoding } = workerData as WorkerSetup;

parentPort?.on("message", (batch: Batch) => {
  parentPort?.postMessage(batch.map(({ content, task }) => mark(content, tasks[task], language, encoding)));
});
