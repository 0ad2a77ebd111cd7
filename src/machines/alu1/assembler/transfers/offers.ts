import { FLAGS, isFlag } from "../../model/conditions.ts";
import { fieldsHolding, placeOps } from "../../model/field-table.ts";
import { inSignalOrder, OPERATIONS, type Op, rivalOf } from "../../model/operations.ts";
import type { StateName } from "../../model/registers.ts";
import type { Rules, Surroundings } from "../rules.ts";
import { type Action, actionOf, opWithFormula } from "./actions.ts";
import { type JumpTest, jumpTestOf, jumpText } from "./jumps.ts";
import { Obstacle } from "./obstacle.ts";
import { planOf, type Step, type WordTest, worthKeeping, writtenBy } from "./plan.ts";
import { Planner } from "./planner.ts";
import { type Schedule, schedulesOf } from "./schedules.ts";
import { type Assignment, type Expression, leavesOf, type Phrase } from "./syntax.ts";
import type { TypedLine } from "./typed-line.ts";

/** Microinstructions that do what a line of transfers says. */
export interface Offer extends Schedule {
  /** As source, a microinstruction each. */
  lines: string[];
  /** Overwritten, and then tested by the jump. */
  tested: readonly StateName[];
  /** The register for the result, where the line names none. */
  chosenTarget?: "C" | "D";
}

/** The language has no other way to write a word that does nothing. */
const EMPTY_WORD = "; 0, 0, 0000000";

/** Enough for all that one word can do, or for a shift by seven places. It bounds the search. */
const MOST_OPERANDS = 12;

function operandCount(phrase: Phrase): number {
  if (phrase.kind === "goto") return leavesOf(phrase.test).length;
  return "value" in phrase ? leavesOf(phrase.value).length : 1;
}

function wordTest({ fields, abstract }: Rules): WordTest {
  const answers = new Map<string, boolean>();
  const test = (ops: Step): boolean =>
    (abstract || !ops.some((op) => rivalOf(op, ops))) && (!fields || placeOps(ops, fields) !== undefined);
  return (ops) => {
    const key = ops.join();
    const answer = answers.get(key) ?? test(ops);
    answers.set(key, answer);
    return answer;
  };
}

function unfitStep(step: Step, { fields }: Rules): Obstacle {
  const missing = fields && step.find((op) => fieldsHolding(op, fields).length === 0);
  return new Obstacle((m) => (missing ? m.notInTable(missing) : m.noRoomInWord(inSignalOrder(step).join(", "))));
}

/** Planning again without the field table shows whether the table is to blame. */
function whyNoPlan(assignment: Assignment, rules: Rules): Obstacle {
  const [plan] = worthKeeping(actionOf(assignment, new Planner(wordTest({ abstract: false }))).plans);
  const fits = wordTest(rules);
  const unfit = plan?.steps.find((step) => !fits(step));
  return unfit ? unfitStep(unfit, rules) : new Obstacle((m) => m.tooInvolved);
}

function plannedActions(assignments: readonly Assignment[], rules: Rules, fits: WordTest): Action[] {
  if (rules.abstract && assignments.length > 0) throw new Obstacle((m) => m.noDatapath);
  const planner = new Planner(fits);
  return assignments.map((assignment) => {
    const action = actionOf(assignment, planner);
    if (action.plans.length === 0) throw whyNoPlan(assignment, rules);
    return action;
  });
}

/** Micro-operations that the line names itself. */
function givenAction(ops: readonly Op[], rules: Rules, fits: WordTest): Action {
  if (!fits(ops)) throw unfitStep(ops, rules);
  return { targets: writtenBy(ops), reads: ops.flatMap((op) => OPERATIONS[op].reads), plans: [planOf(ops)] };
}

/** For all that comes before a jump. `fetch` brings the bit that the jump tests. */
function scheduled(phrases: readonly Phrase[], fetch: Assignment | undefined, rules: Rules): Schedule[] {
  const fits = wordTest(rules);
  const named = phrases.flatMap((phrase) => (phrase.kind === "op" ? phrase.op : []));
  const given = [...new Set(named)].filter((op) => op !== "y21");
  const assignments = phrases.filter((phrase) => phrase.kind === "assign");
  const actions = plannedActions(fetch ? [...assignments, fetch] : assignments, rules, fits);
  if (fetch) actions[actions.length - 1].targets = [];
  if (given.length > 0) actions.unshift(givenAction(given, rules, fits));

  const order = fetch ? "inTurn" : given.length > 0 ? "together" : "either";
  const stops = named.includes("y21");
  if (stops && !fits(["y21"])) throw unfitStep(["y21"], rules);
  const schedules = schedulesOf(actions, { order, stops }, fits);
  if (schedules.length === 0) throw new Obstacle((m) => m.inEachOthersWay);
  return schedules;
}

/** Those of the overwritten flip-flops that the jump then tests. */
function testedAfterChange({ overwritten }: Schedule, test: JumpTest | undefined): StateName[] {
  const tested = test && !test.fetch && isFlag(test.condition) ? FLAGS[test.condition].reads : [];
  return tested.filter((register) => overwritten.includes(register));
}

function offersFor(phrases: readonly Phrase[], surroundings: Surroundings): Offer[] {
  const jump = phrases.find((phrase) => phrase.kind === "goto");
  const end = jump ? phrases.indexOf(jump) : phrases.length;
  const test = jump && jumpTestOf(jump.test);
  const jumpPart = jump && test ? jumpText(test, jump.target, surroundings.isLabel) : "";
  const afterJump = linesAfterJump(phrases.slice(end + 1), surroundings);
  const offers = scheduled(phrases.slice(0, end), test?.fetch, surroundings).map((schedule): Offer => {
    const lines = schedule.words.map((word) => inSignalOrder(word).join(", "));
    const last = (lines.pop() ?? "") + jumpPart;
    return {
      ...schedule,
      lines: [...lines, last || EMPTY_WORD, ...afterJump],
      tested: testedAfterChange(schedule, test),
    };
  });
  // A way through other registers must not change what the jump tests, if the best way does not.
  return offers.filter(({ tested, words }) => tested.length <= offers[0].tested.length || words.length === 1);
}

/** Only an `else`: a transfer here could read a register that the first part has overwritten. */
function linesAfterJump(phrases: readonly Phrase[], surroundings: Surroundings): string[] {
  if (phrases.length === 0) return [];
  const usesDatapath = (phrase: Phrase): boolean =>
    phrase.kind === "assign" || (phrase.kind === "goto" && jumpTestOf(phrase.test).fetch !== undefined);
  if (phrases.some(usesDatapath)) throw new Obstacle((m) => m.afterJump);
  return offersFor(phrases, surroundings)[0].lines;
}

function offersForFormula(value: Expression, surroundings: Surroundings): Offer[] {
  return (["C", "D"] as const).map((chosenTarget) => {
    const [best] = offersFor([{ kind: "assign", targets: [chosenTarget], value }], surroundings);
    return { ...best, chosenTarget };
  });
}

/** The best first; or why there is none. */
export function offersOn({ phrases }: TypedLine, surroundings: Surroundings): Offer[] | Obstacle {
  if (phrases instanceof Obstacle) return phrases;
  const operands = phrases.reduce((count, phrase) => count + operandCount(phrase), 0);
  if (operands > MOST_OPERANDS) return new Obstacle((m) => m.tooLong);
  const withOps = phrases.map((phrase): Phrase => {
    const op = phrase.kind === "assign" && opWithFormula(phrase);
    return op ? { kind: "op", op } : phrase;
  });
  try {
    const [first] = withOps;
    return first.kind === "formula" ? offersForFormula(first.value, surroundings) : offersFor(withOps, surroundings);
  } catch (error) {
    if (error instanceof Obstacle) return error;
    throw error;
  }
}
