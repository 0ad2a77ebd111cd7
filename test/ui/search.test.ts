import { expect, test } from "vitest";
import { bestMatch, search } from "../../src/ui/dialogs/search.ts";

const variant = (number) => ({ id: `lab1:${number}`, title: `Работа 1, вариант ${number}`, short: String(number) });
const GROUPS = [
  { label: "Варианты", choices: [2, 1, 12, 23].map(variant) },
  {
    label: "Деление",
    choices: [
      { id: "fdiv:unsigned", title: "Деление дробей, без знака" },
      { id: "div:unsigned", title: "Деление с заёмом, без знака" },
    ],
  },
];

test.each([
  ["2", ["lab1:2"]],
  ["вар 023", ["lab1:23"]],
  ["ЗНАК дроб", ["fdiv:unsigned"]],
  ["заем", ["div:unsigned"]],
  ["unsigned", ["fdiv:unsigned", "div:unsigned"]],
  ["сложение", []],
])("%s finds %o", (query, ids) => {
  expect(search(GROUPS, query).flatMap(({ choices }) => choices.map(({ id }) => id))).toEqual(ids);
});

test.each([
  ["1", "lab1:1"],
  ["lab1:12", "lab1:12"],
  ["", undefined],
])("Enter after %o picks %s", (query, id) => {
  expect(bestMatch(GROUPS, query)?.id).toBe(id);
});
