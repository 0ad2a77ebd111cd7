import { OPERATIONS } from "../../model/operations.ts";
import { REGISTER_BITS, type RegisterName, STATE_NAMES, type StateName } from "../../model/registers.ts";
import type { Action } from "./actions.ts";
import { merged, packed } from "./packing.ts";
import { inTurn, NO_STEPS, type Plan, planOf, type Step, type WordTest, worthKeeping, writtenBy } from "./plan.ts";

/** The words that do all the transfers of a line. */
export interface Schedule {
  words: readonly Step[];
  /** Changed, though no transfer names them. */
  overwritten: readonly StateName[];
  /** Given only where it matters, since one transfer reads what an earlier one writes. */
  timing?: "together" | "inTurn";
}

export interface Terms {
  /** Whether the transfers must share one clock, must take turns, or may do either. */
  order: "together" | "inTurn" | "either";
  /** y21 ends them. */
  stops: boolean;
}

/** More would only be the same steps through other registers. */
const MOST_IN_TURN = 2;

/** It sets a flip-flop to the constant that the plan has already left there. */
function isRedundant(step: Step, before: Plan): boolean {
  const [op] = step;
  const { effect, writes } = OPERATIONS[op];
  if (step.length > 1 || typeof effect?.value !== "number") return false;
  return before.steps.findLast((earlier) => writtenBy(earlier).includes(writes[0]))?.includes(op) ?? false;
}

/** Undefined if a step would destroy one of `kept`. */
function continued(before: Plan, { steps }: Plan, kept: readonly RegisterName[]): Plan | undefined {
  let plan = before;
  for (const step of steps) {
    if (isRedundant(step, plan)) continue;
    if (writtenBy(step).some((register) => kept.includes(register))) return undefined;
    plan = inTurn(plan, planOf(step));
  }
  return plan;
}

/** From left to right. No transfer may destroy an earlier one's result, or what a later one reads. */
function plansInTurn(actions: readonly Action[]): Plan[] {
  let plans = [NO_STEPS];
  actions.forEach((action, index) => {
    const results = actions.slice(0, index).flatMap(({ targets }) => targets);
    const sources = actions.slice(index + 1).flatMap(({ reads }) => reads);
    const kept = [...results, ...sources].filter((name) => !action.targets.some((target) => target === name));
    const ways = worthKeeping(action.plans);
    plans = worthKeeping(plans.flatMap((before) => ways.flatMap((way) => continued(before, way, kept) ?? [])));
  });
  return plans;
}

/** All in one word, as the editor shows them. */
function planTogether(actions: readonly Action[], fits: WordTest): Plan | undefined {
  let words: Step[] = [[]];
  for (const { plans } of actions) {
    const steps = plans.flatMap((plan) => (plan.steps.length === 1 ? plan.steps : []));
    words = words.flatMap((word) => steps.map((step) => merged(word, step, fits))).filter((word) => word !== undefined);
  }
  return worthKeeping(words.map(planOf))[0];
}

function bytesOverwritten({ overwritten }: Schedule): StateName[] {
  return overwritten.filter((register) => REGISTER_BITS[register] === 8);
}

/** The shortest, and then those that spare a register which it overwrites. */
function distinctChoices(schedules: readonly Schedule[]): Schedule[] {
  const bestFirst = [...schedules].sort(
    (a, b) => a.words.length - b.words.length || bytesOverwritten(a).length - bytesOverwritten(b).length,
  );
  const isBeatenBy = (schedule: Schedule, better: Schedule): boolean =>
    bytesOverwritten(better).every((register) => schedule.overwritten.includes(register));
  return bestFirst
    .filter((schedule, index) => !bestFirst.slice(0, index).some((better) => isBeatenBy(schedule, better)))
    .slice(0, MOST_IN_TURN);
}

function withStop(words: readonly Step[], fits: WordTest): Step[] {
  const last: Step = [...(words.at(-1) ?? []), "y21"];
  return fits(last) ? [...words.slice(0, -1), last] : [...words, ["y21"]];
}

/** The best first. */
export function schedulesOf(actions: readonly Action[], { order, stops }: Terms, fits: WordTest): Schedule[] {
  const targets = actions.flatMap((action) => action.targets);
  const orderMatters = actions.some(({ reads }, index) =>
    actions.slice(0, index).some((earlier) => earlier.targets.some((target) => reads.includes(target))),
  );
  const schedule = ({ steps, writes }: Plan, timing: Schedule["timing"]): Schedule => ({
    words: stops ? withStop(packed(steps, fits), fits) : packed(steps, fits),
    overwritten: STATE_NAMES.filter((register) => writes.includes(register) && !targets.includes(register)),
    timing: orderMatters ? timing : undefined,
  });

  const leavesRoomToStop: WordTest = (ops) => fits(stops ? [...ops, "y21"] : ops);
  const oneWord =
    order === "inTurn" ? undefined : (planTogether(actions, leavesRoomToStop) ?? planTogether(actions, fits));
  if (oneWord && !orderMatters && !oneWord.usesIdleUnit) return [schedule(oneWord, "together")];
  const plans = order === "together" ? [] : plansInTurn(actions);
  const choices = distinctChoices(plans.map((plan) => schedule(plan, "inTurn")));
  const addsNothing = !orderMatters && choices[0]?.words.length === 1;
  return oneWord && !addsNothing ? [...choices, schedule(oneWord, "together")] : choices;
}
