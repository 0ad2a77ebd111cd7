import { expect, test } from "vitest";
import { listingIn } from "../../src/grading/class/listing.ts";
import { lineKind } from "../../src/machines/alu1/assembler/line-kind.ts";

const listing = (...lines) => listingIn(lines.join("\n"), lineKind).split("\n");

test.each(["y21 - останов", "y21 (конец)", "Y21 Спасибо!", "н21", "y 21", "конец: y21 стоп", "Стоп"])(
  "the last line %s is kept, so that it is an error and not a missing stop",
  (last) => {
    expect(listing("Отчёт", "y0, y2", last, "Вывод: программа с y21 работает")).toEqual(["y0, y2", last]);
  },
);

test.each([
  ["numbers", ["1. y0, y2", "2) m: y1", "3  y21"], ["y0, y2", "m: y1", "y21"]],
  ["numbers that may be addresses", ["0 y0, y2", "5 y1, y3"], ["0 y0, y2", "5 y1, y3"]],
  ["labels that are numbers", ["1: y0, y2", "2: y21"], ["1: y0, y2", "2: y21"]],
  ["a column of remarks", ["№\tМикрокоманда\tПояснение\t", "1\ty0, y2\tзагрузка\t", "2\ty21\t\t"], ["y0, y2", "y21"]],
  ["a column of jumps", ["Микрокоманда\tПереход\t", "y0, y2\tx1, 0, m\t"], ["y0, y2\tx1, 0, m\t"]],
])("a listing with %s", (_, lines, program) => {
  expect(listing(...lines)).toEqual(program);
});

test("a report with code in several places is said to be one", () => {
  const prose = ["Граф-схема", "Рисунок 1", "Память", "адрес", "Трасса"];
  expect(() => listing("1  y0, y2", "2  y21", ...prose, "1\ty0, y2")).toThrow(/in several places/);
});
