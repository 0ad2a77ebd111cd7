import type { Task } from "../../grader/tasks/task.ts";
import type { Language } from "../../text/language.ts";
import { refusal } from "../messages/index.ts";
import type { Services } from "./protocol.ts";
import GradingWorker from "./worker.ts?worker&inline";

/** The grader on a thread of its own. It takes one question at a time. */
export class GradingThread {
  private worker: Worker | undefined;
  private task: Task | undefined;

  ask<Name extends keyof Services>(
    service: Name,
    input: Services[Name]["input"],
    task: Task,
    language: Language,
  ): Promise<Services[Name]["output"]> {
    return new Promise((resolve, reject) => {
      this.worker ??= new GradingWorker();
      this.worker.onmessage = ({ data }) => resolve(data);
      this.worker.onerror = (event) => {
        this.stop();
        reject(refusal("no-worker", (m) => m.check.workerFailed(event.message ?? "")));
      };
      this.worker.postMessage({ service, input, language, task: task === this.task ? undefined : task });
      this.task = task;
    });
  }

  /** The open question is then never answered. */
  stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.task = undefined;
  }
}
