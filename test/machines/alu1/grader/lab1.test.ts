import { expect, test } from "vitest";
import { grade } from "../../../../src/index.ts";
import { builtInTask } from "../../../../src/machines/alu1/grader/tasks/built-in.ts";
import { LAB1_ROWS, lab1Solution } from "../../../support/lab1.ts";

test("there are 81 variants", () => expect(LAB1_ROWS).toHaveLength(81));

test.each(LAB1_ROWS)(
  "variant %s: %s + %s, added in %s, result in %s",
  (number, a, b, operation, result, first, second) => {
    expect(builtInTask(`lab1:${number}`)).toMatchObject({
      codes: { a, b, result },
      lab1: { operationCode: operation },
      numbers: [Number(first), Number(second)],
    });
    const solution = lab1Solution([number, a, b, operation, result]);
    const graded = grade(solution, `lab1:${number}`);
    expect(graded).toMatchObject({ verdict: "pass", diagnostics: [] });
    expect(graded.words).toBeLessThanOrEqual(128);
  },
);
