import { holds } from "../../model/conditions.ts";
import type { Step } from "../../model/run.ts";
import { type RunStatus, resetState, runFrom } from "../../model/run.ts";
import type { ControlMemory } from "../../model/word.ts";
import type { Moment } from "./history.ts";
import { Alu1History, momentAfter } from "./history.ts";

/** The control unit drives the datapath. The whole run is known ahead, up to the limit on clocks. */
export class ProgramRun extends Alu1History {
  private memory: ControlMemory = [];
  private ending: RunStatus = "ran-off-end";

  load(memory: ControlMemory, Ax: number, Bx: number): void {
    this.memory = memory;
    this.restart(resetState(Ax, Bx));
  }

  get canStep(): boolean {
    return this.position < this.lastPosition;
  }

  override get status(): RunStatus | undefined {
    return this.canStep || this.memory.length === 0 ? undefined : this.ending;
  }

  step(): void {
    if (!this.canStep) return;
    this.position++;
    this.changed();
  }

  protected override foresee(past: readonly Moment[]): Moment[] {
    const ahead: Moment[] = [];
    const onStep = (step: Step): void => {
      ahead.push(momentAfter(step, holds(step.word.condition, step.after)));
    };
    const hasHalted = past.findLast((moment) => moment.step)?.step?.word.units.stop;
    this.ending = hasHalted ? "halted" : runFrom(this.memory, past[past.length - 1], { onStep }).status;
    return ahead;
  }
}
