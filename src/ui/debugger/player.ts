import type { Watch } from "../../machines/alu1/ui/debugger/watch.ts";
import { Observable } from "../state/observable.ts";
import type { History } from "./history.ts";

/** Clocks a second. */
export const SPEEDS = [1, 4, 20, 200, Number.POSITIVE_INFINITY];
const FRAME_MS = 16;
/** The rest of a frame is left to the page, so an endless loop cannot freeze it. */
const BUDGET_MS = 8;

export type StopCause = { line: number } | { watch: string };

/** Runs a history at a chosen speed, and stops it at breakpoints. */
export class Player extends Observable {
  speed = 20;
  /** Source lines; a run stops before the word on one. */
  breakpoints: readonly number[] = [];
  watches: readonly Watch[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;
  private stopped: { at: unknown; cause: StopCause } | undefined;

  constructor(private readonly current: () => { run: History; lines: readonly (number | null)[] }) {
    super();
  }

  get isRunning(): boolean {
    return this.timer !== undefined;
  }

  /** The breakpoint that brought the run to where it is. */
  get stopCause(): StopCause | undefined {
    return this.stopped?.at === this.current().run.now ? this.stopped.cause : undefined;
  }

  set(settings: Partial<Pick<Player, "speed" | "breakpoints" | "watches">>): void {
    Object.assign(this, settings);
    this.changed();
  }

  /** With a line, runs to it at full speed. */
  play(toLine?: number): void {
    this.pause();
    const tick = (): void => {
      const speed = toLine === undefined ? this.speed : Number.POSITIVE_INFINITY;
      const goesOn = this.advance(Math.ceil((speed * FRAME_MS) / 1000), toLine);
      this.timer = goesOn ? setTimeout(tick, Math.max(FRAME_MS, 1000 / speed)) : undefined;
      this.changed();
    };
    tick();
  }

  pause(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.changed();
  }

  private advance(clocks: number, toLine: number | undefined): boolean {
    const { run } = this.current();
    const deadline = performance.now() + BUDGET_MS;
    for (let done = 0; done < clocks && run.canStep; done++) {
      run.step();
      const cause = this.causeToStop(toLine);
      if (cause) {
        this.stopped = { at: run.now, cause };
        return false;
      }
      if (performance.now() > deadline) break;
    }
    return run.canStep;
  }

  private causeToStop(toLine: number | undefined): StopCause | undefined {
    const { run, lines } = this.current();
    const { step, address } = run.now;
    const watch = step && this.watches.find(({ fires }) => fires(step.before, step.after));
    if (watch) return { watch: watch.text };
    const line = run.canStep ? lines[address] : null;
    const asked = toLine === undefined ? this.breakpoints : [...this.breakpoints, toLine];
    return line && asked.some((each) => lineOfNextWord(lines, each) === line) ? { line } : undefined;
  }
}

/** A breakpoint on a comment or a lone label belongs to the word that follows. */
function lineOfNextWord(lines: readonly (number | null)[], line: number): number | null | undefined {
  return lines.find((each) => each !== null && each >= line);
}
