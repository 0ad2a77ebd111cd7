import { OPERATIONS, OPS, type Op } from "../../model/operations.ts";
import type { StateName } from "../../model/registers.ts";
import { Obstacle } from "./obstacle.ts";
import { aluPasses, byteBehind, followedBy, MINUS_ONE, type Need, outputPasses, type Pass } from "./passes.ts";
import { inTurn, NO_STEPS, type Plan, planOf, type Step, type WordTest, worthKeeping } from "./plan.ts";
import { type Expression, isKind, isSame, registersIn } from "./syntax.ts";

/** The micro-operation whose whole effect is `target = value`. */
function opFor(target: string, value: Expression): Op | undefined {
  return OPS.find((op) => OPERATIONS[op].effect?.value === value && OPERATIONS[op].effect.targets[0] === target);
}

function isCountUp(value: Expression): boolean {
  if (!isKind(value, "sum") || value.terms.some(({ sign }) => sign === "-")) return false;
  const addends = value.terms.map((term) => term.value);
  return isSame(addends, ["CT", 1]) || isSame(addends, [1, "CT"]);
}

/** The passes that leave the value's carry or borrow in P8. */
export function withCarryOut(passes: readonly Pass[]): Pass[] {
  return passes.filter(({ ops }) => ops.some((op) => OPERATIONS[op].writes.includes("P8")));
}

/** Finds the steps that bring a value into a register, working back from the last clock. */
export class Planner {
  private readonly solved = new Map<string, Plan[]>();

  constructor(private readonly fits: WordTest) {}

  /** None if the field table or a lack of free registers is in the way. */
  plansFor(register: StateName, value: Expression): Plan[] {
    if (value === register) return [NO_STEPS];
    switch (register) {
      case "A":
      case "B":
        return this.load(register, value);
      case "C":
      case "D":
        return this.deliver(register, outputPasses(value));
      case "CT":
        if (value !== 0 && !isCountUp(value)) throw new Obstacle((m) => m.counterOnlyCounts);
        return this.single([value === 0 ? "y22" : "y23"]);
      case "P8":
        if (value !== 0 && value !== 1) throw new Obstacle((m) => m.carryOut);
        return this.perform(withCarryOut(aluPasses(value === 0 ? 0 : MINUS_ONE)));
      default:
        return this.setFlipFlop(register, value);
    }
  }

  /** Each pass, after the steps that meet its needs. */
  perform(passes: readonly Pass[]): Plan[] {
    return passes
      .filter(({ ops }) => this.fits(ops))
      .flatMap(({ ops, needs }) => {
        const [first, second, ...rest] = needs;
        // Filling A may destroy what B is to be made from, or the other way round.
        const orders = second?.register === "B" ? [needs, [second, first, ...rest]] : [needs];
        const last = planOf(ops);
        return orders.flatMap((order) => this.meet(order)).map((before) => inTurn(before, last));
      });
  }

  /** Brings what these passes put on F into the register. */
  deliver(register: "A" | "B" | "C" | "D", passes: readonly Pass[]): Plan[] {
    if (register === "A" || register === "B")
      return this.throughStore(register, (store) => this.deliver(store, passes));
    return this.perform(followedBy(passes, register === "C" ? "y24" : "y25"));
  }

  private single(step: Step): Plan[] {
    return this.fits(step) ? [planOf(step)] : [];
  }

  private load(register: "A" | "B", value: Expression): Plan[] {
    const load = register === "A" ? "y2" : "y3";
    const driver = opFor("bus", value);
    if (driver) return this.single([driver, load]);
    const stored = this.throughStore(register, (store) => this.best({ register: store, value }));
    return value === 0 ? [...stored, ...this.single([load])] : stored;
  }

  /** The shifter's output reaches A and B only through C or D. */
  private throughStore(register: "A" | "B", fill: (store: "C" | "D") => Plan[]): Plan[] {
    return (["C", "D"] as const).flatMap((store) =>
      this.load(register, store).flatMap((last) => fill(store).map((plan) => inTurn(plan, last))),
    );
  }

  private setFlipFlop(register: "P0" | "DL" | "DR", value: Expression): Plan[] {
    const setter = opFor(register, value);
    if (setter) return this.single([setter]);
    const byte = byteBehind(register, value);
    if (byte === undefined) throw new Obstacle((m) => m.flipFlop[register]);
    const shifts: Op[] = register === "DL" ? ["y18"] : ["y17", "y19"];
    return this.perform(shifts.flatMap((shift) => followedBy(aluPasses(byte), shift)));
  }

  /** No step may destroy a need that is met, or what a later one is made from. */
  private meet(needs: readonly Need[]): Plan[] {
    let plans = [NO_STEPS];
    needs.forEach((need, index) => {
      const met = needs.slice(0, index).map(({ register }) => register);
      const kept = [...met, ...needs.slice(index + 1).flatMap(({ value }) => registersIn(value))];
      const ways = this.best(need).filter(({ writes }) => !writes.some((register) => kept.includes(register)));
      plans = plans.flatMap((before) => ways.map((way) => inTurn(before, way)));
    });
    return plans;
  }

  private best({ register, value }: Need): Plan[] {
    const goal = JSON.stringify([register, value]);
    const plans = this.solved.get(goal) ?? worthKeeping(this.plansFor(register, value));
    this.solved.set(goal, plans);
    return plans;
  }
}
