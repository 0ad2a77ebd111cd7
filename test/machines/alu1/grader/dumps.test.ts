import fc from "fast-check";
import { expect, test } from "vitest";
import { gradeSource } from "../../../../src/machines/alu1/grader/grade.ts";
import { parseOperand } from "../../../../src/machines/alu1/grader/operands.ts";
import { parseDumps, readDumps } from "../../../../src/machines/alu1/grader/tasks/dumps.ts";
import { InputError } from "../../../../src/text/input-error.ts";
import { fixture, inCodePage } from "../../../support/programs.ts";

const { dumps } = JSON.parse(fixture("inputs/expected.json"));
const verdictOn = (goal) => gradeSource(String(fixture("inputs/clean.alu")), { name: "", goal }, "en").verdict;

test.each(dumps.files)("%s gives the clean file's cases", (name) => {
  const goal = readDumps({ name, bytes: fixture(`inputs/${name}`) });
  expect(goal.rows).toMatchObject(dumps.cases);
  expect(verdictOn(goal)).toMatchObject({ verdict: "pass", cases: 3 });
});

test.each([
  ["97", undefined, 97],
  ["0x61", undefined, 97],
  ["61h", undefined, 97],
  ["0b01100001", undefined, 97],
  ["01100001", undefined, 97],
  ["0110 0001", undefined, 97],
  ["0.1100001", undefined, 97],
  ["101", undefined, 101],
  ["0х61", undefined, 97],
  ["−17", "twos", 239],
  ["-17", "ones", 238],
  ["-17", "sign-magnitude", 145],
  ["-0", "ones", 255],
  ["-0", "twos", 0],
  ["0x80", "twos", 128],
])("the operand %s in %s is %d", (text, code, raw) => expect(parseOperand(text, code)).toBe(raw));

test.each([
  ["-17", undefined, "needs a number code"],
  ["256", undefined, "eight bits"],
  ["1000", undefined, "eight bits"],
  ["-128", "twos", "−127…127"],
  ["200", "twos", "−127…127"],
  ["-1", "unsigned", "0…255"],
  ["", undefined, "not a number"],
])("the operand %j in %s is refused", (text, code, cause) => expect(() => parseOperand(text, code)).toThrow(cause));

test("any layout of a table gives the same rows", () => {
  const byte = fc.nat(255);
  const spellings = [
    (n) => `0x${n.toString(16)}`,
    (n) => n.toString(2).padStart(8, "0"),
    (n) => `${n.toString(16)}H`,
    (n) => `+${n}`,
  ];
  const layout = fc.record({
    rows: fc.array(fc.record({ Ax: byte, Bx: byte, C: byte }), { minLength: 1 }),
    order: fc.shuffledSubarray(["Ax", "Bx", "C", "", "note"], { minLength: 5 }),
    delimiter: fc.constantFrom(",", ";", "\t"),
    above: fc.constantFrom("", 'Лабораторная "1, дампы; группа\n\n', "sep"),
    dress: fc.constantFrom(
      (cell) => cell,
      (cell) => `"${cell}"`,
      (cell) => ` ${cell}\u00a0`,
      (cell) => ` "${cell}" `,
    ),
    spell: fc.constantFrom(...spellings),
    page: fc.constantFrom("windows-1251", "ibm866", "koi8-r"),
    names: fc.constantFrom({}, { Ax: "Ах", Bx: "ВХ", C: "с" }),
  });
  fc.assert(
    fc.property(layout, ({ rows, order, delimiter, above, dress, spell, page, names }) => {
      const line = (cellOf) => order.map((name) => dress(cellOf(name))).join(delimiter);
      const body = rows.map((row) => line((name) => (name in row ? spell(row[name]) : name)));
      const top = above === "sep" ? `sep=${delimiter}\n` : above;
      const text = top + [line((name) => names[name] ?? name), line(() => ""), ...body].join("\r\n");
      expect(readDumps({ name: "d", bytes: inCodePage(text, page) })).toMatchObject({ rows, unchecked: ["note"] });
    }),
    { numRuns: 500 },
  );
});

test("bare digits are judged by their column, then by the other columns, then by --base", () => {
  const C = (text, base) => parseDumps(`Ax,Bx,C\n${text}`, { base }).rows[0].C;
  expect(C("97,17,101")).toBe(101);
  expect(C("1100001,10001,101")).toBe(5);
  expect(C("97,10001,101\n0,0,11111111")).toBe(5);
  expect(C("97,10001,101", 2)).toBe(5);
  expect(C("1,0,1")).toBe(1);
});

test("the counter, flags and clocks have their own ranges", () => {
  expect(parseDumps("Ax;Bx;Сч;Р8;такты\n2;3;101;1;10 000").rows[0]).toMatchObject({ CT: 5, P8: 1, cycles: 10_000 });
});

test("a total under the table is no case", () => {
  expect(parseDumps("case,Ax,Bx,C\nfirst,2,3,5\nsecond,4,4,8\nTotal,6,7,13").rows).toMatchObject([{ C: 5 }, { C: 8 }]);
});

test("a hard space that pads an empty cell is not column A", () => {
  const bytes = inCodePage("Ax;Bx;C;\u00a0\n2;3;5;\u00a0", "windows-1251");
  expect(readDumps({ name: "d", bytes })).toMatchObject({ registers: ["C"], unchecked: [] });
});

test("cycles is an upper bound", () => {
  expect(verdictOn(parseDumps("Ax,Bx,cycles\n2,3,4\n200,200,5"))).toMatchObject({
    failed: 1,
    counterexamples: [{ Ax: 200, outcome: "too-slow" }],
  });
});

test.each([
  ["Ax,Bx,C\n97,10001,101", "2:3: row 2, column C: `101` is 5 in binary and 101 in decimal"],
  ["title\nAx,Bx,C\n\n2,-3,4", "4:2: row 4, column Bx: the negative number `-3` needs a number code"],
  ["Ax,Bx,C\n2,,4", "column Bx: an operand cannot be empty"],
  ["Ax,Bx,C\n2,3,300", "does not fit in eight bits"],
  ["Ax,Bx,C\n2,3,0.11", "is not a number"],
  ["Ax;Bx;C\n2;3;1,1E+07", "`1,1E+07` is in a spreadsheet's scientific notation"],
  ["Ax,Bx,P8\n2,3,2", "outside 0…1"],
  ["Ax,Bx,C\n2,3,4,5", "2:4: `5` is beyond the last column"],
  ['Ax,Bx,C\n2,3,"4\n5,6,7', "a quote opens here"],
  ["Ax,Bx,C,с\n2,3,4,5", "appears twice"],
  ["Ax,Bx,note\n2,3,x", "nothing is expected"],
  ["Ax,Bx,C\n2,3,-", "nothing is expected"],
  ["Ax,Bx,C\n", "no rows"],
  ["A,B,C\n2,3,5", "no header row"],
  [`Ax,Bx,C\n${"2,3,5\n".repeat(100_001)}`, "more than 100,000 rows"],
])("fault %# has its place and cause", (text, message) => expect(() => parseDumps(text)).toThrow(message));

test("any text gives rows or an input error", () => {
  const unit = fc.constantFrom("Ax", "Bx", "C", "CT", ",", ";", "\n", '"', "1", "0", "9", "-", "h", ".", " ");
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 40, size: "max" }), (text) => {
      try {
        return parseDumps(`Ax,Bx,C\n${text}`).rows.every(({ Ax, Bx, C = 0 }) =>
          [Ax, Bx, C].every((value) => value === (value & 255)),
        );
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { numRuns: 3000 },
  );
});
