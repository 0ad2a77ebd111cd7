import { History, momentAfter } from "../../../../ui/debugger/history.ts";
import { holds } from "../../model/conditions.ts";
import { type RunStatus, resetState, runFrom } from "../../model/run.ts";
import type { ControlMemory } from "../../model/word.ts";

/** The control unit drives the datapath. The whole run is known ahead, up to the limit on clocks. */
export class ProgramRun extends History {
  private memory: ControlMemory = [];
  private ending: RunStatus = "ran-off-end";

  load(memory: ControlMemory, Ax: number, Bx: number): void {
    this.memory = memory;
    this.restart(resetState(Ax, Bx));
  }

  get canStep(): boolean {
    return this.position < this.moments.length - 1;
  }

  override get status(): RunStatus | undefined {
    return this.canStep || this.memory.length === 0 ? undefined : this.ending;
  }

  step(): void {
    if (!this.canStep) return;
    this.position++;
    this.changed();
  }

  protected override foresee(): void {
    if (this.moments.findLast((moment) => moment.step)?.step?.word.units.stop) this.ending = "halted";
    else {
      this.ending = runFrom(this.memory, this.moments[this.moments.length - 1], {
        onStep: (step) => this.moments.push(momentAfter(step, holds(step.word.condition, step.after))),
      }).status;
    }
  }
}
