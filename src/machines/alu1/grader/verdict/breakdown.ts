import type { Finding, Group } from "../../../../grading/verdict.ts";
import type { Language } from "../../../../text/language.ts";
import { messages } from "../messages/index.ts";
import { codesOf, isBuiltIn, type Task } from "../tasks/task.ts";
import { type Judged, RIGHT } from "./judge.ts";
import { TRAIT, TRAIT_SETS, traitsOf } from "./traits.ts";

type GroupCode = keyof typeof messages.en.groups;
type Test = (traits: number) => boolean;

const CARRY_GROUPS: Record<string, [GroupCode, GroupCode] | undefined> = {
  add: ["carry", "no-carry"],
  sub: ["borrow", "no-borrow"],
  mul: ["wide", "narrow"],
};
const SIGNS = TRAIT.aNegative | TRAIT.bNegative;
const has =
  (bits: number): Test =>
  (traits) =>
    (traits & bits) !== 0;
const lacks =
  (bits: number): Test =>
  (traits) =>
    (traits & bits) === 0;
const signsAre =
  (...wanted: number[]): Test =>
  (traits) =>
    wanted.includes(traits & SIGNS);

/** Groups of cases. Those in `table` are always shown; the rest only where they hold every failure. */
function groupsFor(task: Task): Record<"table" | "others", Partial<Record<GroupCode, Test>>> {
  const operation = isBuiltIn(task.goal) ? task.goal.operation : "add";
  const signed = codesOf(task).a !== "unsigned";
  const carry = CARRY_GROUPS[operation];
  const bySign = {
    "both-positive": signsAre(0),
    "b-alone-negative": signsAre(TRAIT.bNegative),
    "a-alone-negative": signsAre(TRAIT.aNegative),
    "both-negative": signsAre(SIGNS),
  };
  const bySigns = {
    "signs-differ": signsAre(TRAIT.aNegative, TRAIT.bNegative),
    "signs-equal": signsAre(0, SIGNS),
    "a-negative": has(TRAIT.aNegative),
    "b-negative": has(TRAIT.bNegative),
    "any-negative": has(SIGNS),
    "negative-zero": has(TRAIT.negativeZero),
    "result-negative": has(TRAIT.resultNegative),
  };
  return {
    table: {
      ...(signed && bySign),
      zero: has(TRAIT.aZero | TRAIT.bZero),
      ...(carry && { [carry[0]]: has(TRAIT.carry), [carry[1]]: lacks(TRAIT.carry) }),
    },
    others: {
      ...(signed ? bySigns : { "a-large": has(TRAIT.aNegative), "b-large": has(TRAIT.bNegative) }),
      "a-zero": has(TRAIT.aZero),
      "b-zero": has(TRAIT.bZero),
      "result-zero": has(TRAIT.resultZero),
      "a-smaller": has(TRAIT.aSmaller),
      "a-not-smaller": lacks(TRAIT.aSmaller),
      overflow: has(TRAIT.overflow),
    },
  };
}

/** A group must leave out this share of the cases before "only" says anything. */
const TELLING_SHARE = 0.2;

/** Counts failures by kind of case, and names the narrowest kind that holds them all. */
export function breakDown(task: Task, judged: Judged, language: Language): { groups: Group[]; findings: Finding[] } {
  const m = messages[language];
  const { outcomes, cases, counts } = judged;
  const traits = traitsOf(task, cases);
  const total = new Int32Array(TRAIT_SETS);
  const failed = new Int32Array(TRAIT_SETS);
  for (let index = 0; index < outcomes.length; index++) {
    total[traits[index]]++;
    if (outcomes[index] !== RIGHT) failed[traits[index]]++;
  }
  const count = (tests: Partial<Record<GroupCode, Test>>): Group[] =>
    Object.entries(tests)
      .map(([code, test]) => {
        const sum = (tally: Int32Array): number =>
          tally.reduce((all, each, set) => (each && test(set) ? all + each : all), 0);
        return { code, name: m.groups[code as GroupCode], failed: sum(failed), cases: sum(total) };
      })
      .filter((group) => group.cases > 0);
  const { table, others } = groupsFor(task);
  const groups = count(table);
  const [narrowest] = [...groups, ...count(others)]
    .filter((group) => group.failed === outcomes.length - counts.right)
    .filter((group) => group.cases <= outcomes.length * (1 - TELLING_SHARE) || group.failed === group.cases)
    .filter((group) => group.cases < outcomes.length)
    .sort((a, b) => a.cases - b.cases);
  // "Only" is a claim about every case, so it needs them all.
  if (!narrowest || outcomes.length < cases.operands.length) return { groups, findings: [] };
  const message = m.failsOnlyWhen(narrowest.name, narrowest.failed === narrowest.cases);
  return { groups, findings: [{ code: `only-${narrowest.code}`, message }] };
}
