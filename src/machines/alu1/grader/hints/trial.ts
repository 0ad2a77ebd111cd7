import { decode } from "../../../../text/number-codes.ts";
import { seededRandom } from "../../../../text/random.ts";
import { cyclesAt } from "../sweep/sweep.ts";
import { codesOf, cycleLimit, type Task } from "../tasks/task.ts";
import { isRightIn } from "../verdict/comparisons.ts";
import { clockBound, type Judged, OUTCOMES, RIGHT } from "../verdict/judge.ts";
import type { PackedRunner } from "./packed-run.ts";

const FAILING_CASES = 8;
const SIMPLEST_CASES = 9;
const RANDOM_CASES = 32;
/** Cases come simplest first. From here on a right answer is no accident, and the runs are still short. */
const FIRST_TELLING_CASE = 150;
/** Setting up a run and judging it take as long as this many clocks. */
const STEPS_PER_RUN = 8;
const NEVER_HALTS = OUTCOMES.indexOf("never-halts");

interface TrialCase {
  index: number;
  limit: number;
}

function telling({ outcomes, cases }: Judged): number[] {
  const failing: number[] = [];
  for (let index = 0; index < outcomes.length; index++) if (outcomes[index] !== RIGHT) failing.push(index);
  const random = seededRandom(1);
  const count = cases.operands.length;
  return [
    failing.find((index) => index >= FIRST_TELLING_CASE) ?? failing[0],
    ...Array.from({ length: FAILING_CASES }, () => failing[Math.floor(random() * failing.length)]),
    ...Array.from({ length: RANDOM_CASES }, () => Math.floor(random() * count)),
    ...Array.from({ length: Math.min(SIMPLEST_CASES, count) }, (_, index) => index),
  ];
}

/** A few cases that nearly every wrong neighbour of a program fails at once, the first of them the program's own. */
export class Trial {
  /** Clocks, for the most part. */
  steps = 0;
  private readonly cases: Judged["cases"];
  private readonly tried: TrialCase[];

  constructor(
    private readonly task: Task,
    private readonly words: number,
    judged: Judged,
  ) {
    this.cases = judged.cases;
    this.tried = [...new Set(telling(judged))].map((index) => {
      const hasEnded = index < judged.outcomes.length && judged.outcomes[index] !== NEVER_HALTS;
      return this.caseAt(index, hasEnded ? cyclesAt(judged.sweep, index) : 0);
    });
  }

  /** It goes second, since the other survivors are likely to fail it too. */
  add(index: number): void {
    this.tried.splice(1, 0, { index, limit: cycleLimit(this.task) });
  }

  isPassedBy(runner: PackedRunner): boolean {
    for (const { index, limit } of this.tried) {
      const pair = this.cases.operands[index];
      const hasHalted = runner.halts(pair >> 8, pair & 255, limit);
      this.steps += runner.clocks + STEPS_PER_RUN;
      if (!hasHalted || !this.isRight(runner, index)) return false;
    }
    return true;
  }

  private isRight({ registers, clocks }: PackedRunner, index: number): boolean {
    for (const part of this.cases.parts) if (!isRightIn(part, index, registers)) return false;
    return clocks <= clockBound(this.cases, index, this.task.maxCycles);
  }

  /** Many neighbours never halt. A right one goes round its words once a bit, or else counts up to an operand. */
  private caseAt(index: number, ownClocks: number): TrialCase {
    const pair = this.cases.operands[index];
    const { a, b } = codesOf(this.task);
    const largest = Math.max(Math.abs(decode(pair >> 8, a)), Math.abs(decode(pair & 255, b)));
    const enough = Math.max(9 * this.words, 12 * (largest + 1), 2 * ownClocks);
    return { index, limit: Math.min(enough, cycleLimit(this.task)) };
  }
}
