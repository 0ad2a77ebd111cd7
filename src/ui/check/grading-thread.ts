import type { Task } from "../../machines/alu1/grader/tasks/task.ts";
import GradingWorker from "../../machines/alu1/ui/check/worker.ts?worker&inline";
import type { Language } from "../../text/language.ts";
import { inputError } from "../messages/index.ts";
import type { Services } from "./protocol.ts";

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
        reject(inputError("no-worker", (m) => m.check.workerFailed(event.message ?? "")));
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
