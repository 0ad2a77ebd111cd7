import { describe, expect, test } from "vitest";
import { assemble, parseFieldTable, run } from "../../../../src/index.ts";
import { clock } from "../../../../src/machines/alu1/model/clock.ts";
import { DEFAULT_FIELDS, placeOps } from "../../../../src/machines/alu1/model/field-table.ts";
import { formatFieldTable } from "../../../../src/machines/alu1/model/field-table-file.ts";
import { select } from "../../../../src/machines/alu1/model/operations.ts";
import { resetRegisters } from "../../../../src/machines/alu1/model/registers.ts";
import { transfers } from "../../../../src/machines/alu1/model/transfers.ts";

test("a clock gives its wires and leaves its input alone", () => {
  const before = Object.freeze({ ...resetRegisters(7, 0), A: 200, B: 100, P0: 1, DR: 1 });
  const { after, ...wires } = clock(before, select(["y0", "y4", "y6", "y8", "y18", "y25"]));
  // 200 + 100 + 1 = 256 + 45, and 45 shifted left with a 1 is 91.
  expect(wires).toEqual({ bus: 7, R: 200, S: 100, Q: 45, F: 91 });
  expect(after).toEqual({ ...before, D: 91, P8: 1 });
});

test("the shifted-out bit beats y29, which only a custom table can pair with y18", () => {
  expect(clock(resetRegisters(0, 0), select(["y32", "y18", "y29"])).after.DL).toBe(0);
});

test("with 128 words the address wraps instead of running off the end", () => {
  expect(run(assemble("+127\ny23").words, { Ax: 0, Bx: 0, maxCycles: 256 })).toMatchObject({
    status: "cycle-limit",
    registers: { CT: 2 },
  });
});

test("a stop on the last allowed clock is a halt", () => {
  expect(run(assemble("y22\ny21").words, { Ax: 0, Bx: 0, maxCycles: 2 }).status).toBe("halted");
});

test.each([
  ["x4", [8]],
  ["x5", [4, 5, 6, 7, 8]],
])("%s holds at counts %j and no others", (condition, counts) => {
  const jumpsAt = (count) => {
    const { words } = assemble(`y22\n${"y23\n".repeat(count)}; ${condition}, 0, yes\ny21\nyes: y15, y21`);
    return run(words, { Ax: 0, Bx: 0 }).registers.P0 === 1;
  };
  expect([0, 1, 2, 3, 4, 5, 6, 7, 8].filter(jumpsAt)).toEqual(counts);
});

test("the library refuses operands that are not bytes", () => {
  expect(() => run([0], { Ax: 256, Bx: 0 })).toThrow("Ax must be an integer from 0 to 255");
});

test.each([
  ["y4 y6 y8 y16 y24", "C := A + B + P0"],
  ["y4 y7 y10 y17 y25", "D.DR := DL.(not B − A − P0)"],
  ["y4 y10 y16 y24", "C := 0 − A − P0"],
  ["y6 y12 y18", "DL := B[7]"],
  ["y4 y11 y16 y24", "C := A and 0"],
  ["y26 y2 y23", "A := C; CT := CT + 1"],
  ["y31 y32 y17", "DR := 0[0]"],
])("%s means %s", (ops, text) => expect(transfers(select(ops.split(" ")), "en").join("; ")).toBe(text));

describe("field tables", () => {
  const file = (Y1) => JSON.stringify({ version: 1, fields: { Y1, Y2: [], Y3: [], Y4: [], Y5: [] } }, null, 1);

  test("a placement is found where the first choice would block it", () => {
    expect(placeOps(["y0", "y2"], [["y0", "y2"], ["y0"], [], [], []])).toEqual([2, 1, 0, 0, 0]);
  });
  test("a saved table reads back", () =>
    expect(parseFieldTable(formatFieldTable(DEFAULT_FIELDS))).toEqual(DEFAULT_FIELDS));
  test("Word's quotes, Cyrillic letters and dashes are understood", () => {
    expect(parseFieldTable(file(["У4", "–", "y21"]).replaceAll('"', "“"))[0].slice(0, 3)).toEqual(["y4", null, "y21"]);
  });
  test.each([
    [file(["y1", "y40"]), "6:4: `y40` in field Y1 is not a micro-operation"],
    [file(["y1", "y1"]), "6:4: y1 appears twice in field Y1"],
    [file(["y0", "y1", "y2", "y3", "y4", "y5", "y6", "y7"]), "at most seven"],
    ['{"version": 2, "fields": {}}', "1:13: this is version 2"],
    ['{"fields": {"Y1": []}}', '"fields.Y2" is missing'],
    ['{"fields": 1,\n "fields": 2}', '2:2: the key "fields" appears twice'],
    ['{"fields" 1}', "1:11: this is not valid JSON"],
    ["[".repeat(100_000), "more than 500 lists"],
  ])("fault %# has its place and cause", (text, message) => expect(() => parseFieldTable(text)).toThrow(message));
});
