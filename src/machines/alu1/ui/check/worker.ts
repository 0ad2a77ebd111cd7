import { mark } from "../../../../grading/class/results.ts";
import type { Request } from "../../../../ui/check/protocol.ts";
import type { Task } from "../../grader/tasks/task.ts";
import { prove } from "./prove.ts";

let task: Task;

self.addEventListener("message", ({ data }: MessageEvent<Request>) => {
  task = data.task ?? task;
  const { service, input, language } = data;
  self.postMessage(service === "prove" ? prove(input, task, language) : mark(input, task, language));
});
