import { expect, test } from "vitest";
import { searchRepairs } from "../../src/grading/hints/repair-search.ts";

/** A "program" of digits, right if they add up to 10. Its trial knows only that the sum must be even. */
function digitSum(digits) {
  const applied = new Map();
  const sumWith = (edits) => digits.reduce((sum, digit, at) => sum + (edits.get(at) ?? digit), 0);
  const near = {
    steps: 0,
    apply: ({ at, digit }) => !applied.has(at) && Boolean(applied.set(at, digit)),
    undo: ({ at }) => applied.delete(at),
    passesTrial: () => ++near.steps > 0 && sumWith(applied) % 2 === 0,
    repairOf: (edits) => ({
      lines: edits.map(({ at }) => at),
      cost: edits.reduce((sum, { cost }) => sum + cost, 0),
      onlyAdds: false,
      sum: sumWith(new Map(edits.map(({ at, digit }) => [at, digit]))),
    }),
    prove: ({ sum }) => sum === 10,
  };
  const edits = () => digits.flatMap((_, at) => [0, 1, 2, 3, 4].map((digit) => ({ at, digit, cost: 1 + at / 100 })));
  const search = (steps) =>
    searchRepairs(near, [{ edits }, { edits, partners: edits }], steps).map(({ lines }) => lines);
  return { near, search };
}

test("single edits come before pairs, the cheapest first and three at most", () => {
  expect(digitSum([2, 2, 2, 1, 1]).search(1000)).toEqual([[0], [1], [2]]);
  expect(digitSum([1, 1, 2]).search(1000)).toEqual([[0, 1]]);
});

test("the search ends with its steps", () => {
  const { near, search } = digitSum([0, 0, 0]);
  expect(search(20)).toEqual([]);
  expect(near.steps).toBeLessThan(40);
});
