import type { Language } from "../../text/language.ts";
import type { Marker, NamedTask } from "../grader.ts";
import { type Advice, withinSteps } from "./hint.ts";

export const NO_ADVICE: Advice = { hints: [] };

/** As much as the task allows. */
export function adviceOn<Task extends NamedTask>(
  marker: Marker<Task>,
  source: string,
  task: Task,
  language: Language,
): Advice {
  if (!marker.advise || task.hints === 0) return NO_ADVICE;
  return withinSteps(marker.advise(source, task, language), task.hints);
}
