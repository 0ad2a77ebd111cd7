import type { Advice } from "../../../../text/diagnostic-collector.ts";
import type { messages } from "./messages/index.ts";

/** Why a transfer gets no micro-operations. It is thrown from any depth, and caught for the whole line. */
export class Obstacle extends Error {
  constructor(readonly advice: (obstacles: typeof messages.en.obstacles) => Advice) {
    super();
  }
}
