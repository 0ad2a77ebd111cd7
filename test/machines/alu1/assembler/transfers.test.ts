import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assemble } from "../../../../src/machines/alu1/assembler/assemble.ts";
import { DEFAULT_FIELDS } from "../../../../src/machines/alu1/model/field-table.ts";
import { runFrom } from "../../../../src/machines/alu1/model/run.ts";
import { meaning } from "../../../../src/machines/alu1/model/transfers.ts";
import { decodeMemory, decodeWord, wordFault } from "../../../../src/machines/alu1/model/word.ts";
import { alu1, scratch } from "../../../support/cli.ts";
import { anyFieldTable } from "../../../support/programs.ts";
import { afterEachFix, fixed } from "./support.ts";

const byte = fc.noBias(fc.nat(255));
const bit = fc.nat(1);
const bytes = { Ax: byte, Bx: byte, A: byte, B: byte, C: byte, D: byte };
const anyRegisters = fc.record({ ...bytes, P0: bit, P8: bit, DL: bit, DR: bit, CT: fc.noBias(fc.nat(8)) });
const STATES = fc.sample(anyRegisters, 120);
const anyWord = fc.noBias(fc.nat(2 ** 26 - 1));

/** The label L is past the end, and two words beyond where a run that does not jump ends. */
const JUMP_TARGET = "\n; 1, 0, end\nL:\n+1\n; 1, 0, L2\nend:\nL2:";

/** Each offer for a line, assembled, with what it says that it overwrites. */
function offersFor(line, fields = DEFAULT_FIELDS, language = "en") {
  const source = line + JUMP_TARGET;
  const { diagnostics } = assemble(source, { fields, language });
  expect(diagnostics, line).toHaveLength(1);
  const replacements = (diagnostics[0].fixes ?? []).filter(({ insert }) => insert !== ":");
  return replacements.map((fix) => {
    const { words, labels, diagnostics: after } = assemble(fixed(source, fix), { fields });
    expect(words.length, `${line} → ${fix.insert}`).toBeGreaterThan(0);
    const overwritten = /(?:overwrites|затирает) ([^)]*)/.exec(fix.title)?.[1].split(", ") ?? [];
    return { ...fix, memory: decodeMemory(words, fields), labels, overwritten, after };
  });
}

function outcome({ memory, labels }, registers) {
  let jumped = false;
  const onStep = ({ address }) => {
    jumped ||= address === labels.L;
  };
  const run = runFrom(memory, { registers, address: 0, cycles: 0 }, { onStep });
  return { ...run.registers, jumped, halted: run.status === "halted" };
}

/** It gives what `expected` does, and keeps every register that it does not say it overwrites. */
function expectToDo(offer, expected, states = STATES) {
  for (const before of states) {
    const actual = outcome(offer, before);
    const scratch = Object.fromEntries(offer.overwritten.map((name) => [name, actual[name]]));
    const wanted = { ...before, jumped: false, halted: false, ...scratch, ...expected(before) };
    expect(actual, offer.insert).toEqual(wanted);
  }
}

const low = (value) => value & 255;

const TRANSFERS = [
  ["A := Ax", ({ Ax }) => ({ A: Ax })],
  ["b ← BX", ({ Bx }) => ({ B: Bx })],
  ["A := B", ({ B }) => ({ A: B })],
  ["A := 0", () => ({ A: 0 })],
  ["D := C", ({ C }) => ({ D: C })],
  ["C := B", ({ B }) => ({ C: B })],
  ["C := 0", () => ({ C: 0 })],
  ["C := 1", () => ({ C: 1 })],
  ["D := -1", () => ({ D: 255 })],
  ["D := 11111111", () => ({ D: 255 })],
  ["C := A + B", ({ A, B }) => ({ C: low(A + B) })],
  ["С:=А+В", ({ A, B }) => ({ C: low(A + B) })],
  ["СЖ= А + В", ({ A, B }) => ({ C: low(A + B) })],
  ["c <- a + b;", ({ A, B }) => ({ C: low(A + B) })],
  ["C := Ax + Bx", ({ Ax, Bx }) => ({ C: low(Ax + Bx) })],
  ["C := A + A", ({ A }) => ({ C: low(2 * A) })],
  ["A := A + B", ({ A, B }) => ({ A: low(A + B) })],
  ["C += D", ({ C, D }) => ({ C: low(C + D) })],
  ["C := A + B + P0", ({ A, B, P0 }) => ({ C: low(A + B + P0) })],
  ["C := A + B + C", ({ A, B, C }) => ({ C: low(A + B + C) })],
  ["C := A - B", ({ A, B }) => ({ C: low(A - B) })],
  ["C := B − A", ({ A, B }) => ({ C: low(B - A) })],
  ["C := Bx - A", ({ A, Bx }) => ({ C: low(Bx - A) })],
  ["C := A - B + 1", ({ A, B }) => ({ C: low(A - B + 1) })],
  ["C := A + not B + 1", ({ A, B }) => ({ C: low(A - B) })],
  ["C := A + 1", ({ A }) => ({ C: low(A + 1) })],
  ["C := 1 - A", ({ A }) => ({ C: low(1 - A) })],
  ["D--", ({ D }) => ({ D: low(D - 1) })],
  ["C := -Ax", ({ Ax }) => ({ C: low(-Ax) })],
  ["C = not A", ({ A }) => ({ C: 255 - A })],
  ["C = ¬(A ∧ B)", ({ A, B }) => ({ C: 255 - (A & B) })],
  ["C := A xor B", ({ A, B }) => ({ C: A ^ B })],
  ["C := А или не В", ({ A, B }) => ({ C: A | (255 - B) })],
  ["P8.C := A + B", ({ A, B }) => ({ C: low(A + B), P8: Number(A + B > 255) })],
  ["P8.Q := A − B", ({ A, B }) => ({ P8: Number(A < B) })],
  ["P8.Q := A − 1", ({ A }) => ({ P8: Number(A === 0) })],
  ["P8 := 1", () => ({ P8: 1 })],
  ["C := A << 1", ({ A }) => ({ C: low(2 * A) })],
  ["C := A >> 1", ({ A }) => ({ C: Math.floor(A / 2) })],
  ["D := D shr 3", ({ D }) => ({ D: Math.floor(D / 8) })],
  ["C := 4 * Bx", ({ Bx }) => ({ C: low(4 * Bx) })],
  ["C := A << 7", ({ A }) => ({ C: low(128 * A) })],
  ["C := (A + B) >> 1", ({ A, B }) => ({ C: low(A + B) >> 1 })],
  ["DL.C := A.DR", ({ A, DR }) => ({ C: low(2 * A + DR), DL: A >> 7 })],
  ["DL.A := A.1", ({ A }) => ({ A: low(2 * A + 1), DL: A >> 7 })],
  ["C.DR := DL.A", ({ A, DL }) => ({ C: 128 * DL + (A >> 1), DR: A % 2 })],
  ["C.DR := DR.B", ({ B, DR }) => ({ C: 128 * DR + (B >> 1), DR: B % 2 })],
  ["C := A[6:0].not Z", ({ A, P8, DL }) => ({ C: low(2 * A + Number(P8 === DL)) })],
  ["C := A[7].A[7:1]", ({ A }) => ({ C: (A & 128) + (A >> 1) })],
  ["DL := Bx[7]", ({ Bx }) => ({ DL: Bx >> 7 })],
  ["P0 := 1", () => ({ P0: 1 })],
  ["CT := CT + 1", ({ CT }) => ({ CT: (CT + 1) % 9 })],
  ["Сч = сч + 1", ({ CT }) => ({ CT: (CT + 1) % 9 })],
  ["bus = Ax, A = bus", ({ Ax }) => ({ A: Ax })],
  ["stop", () => ({ halted: true })],
  ["C := A; СТОП", ({ A }) => ({ C: A, halted: true })],
  ["goto L", () => ({ jumped: true })],
  ["if not DL goto L", ({ DL }) => ({ jumped: DL === 0 })],
  ["IF (Z != 0) THEN GO TO l", ({ P8, DL }) => ({ jumped: P8 !== DL })],
  ["if CT = 8 goto L", ({ CT }) => ({ jumped: CT === 8 })],
  ["if not CT = 8 goto L", ({ CT }) => ({ jumped: CT !== 8 })],
  ["if 4 > CT goto L", ({ CT }) => ({ jumped: CT < 4 })],
  ["if x3 goto end else goto L", ({ DR }) => ({ jumped: DR === 0 })],
  ["если P8 то перейти на L", ({ P8 }) => ({ jumped: P8 === 1 })],
  ["if Ax[7] = 0 goto L", ({ Ax }) => ({ jumped: Ax < 128 })],
  ["y23; if CT < 8 goto L", ({ CT }) => ({ CT: (CT + 1) % 9, jumped: CT !== 7 })],
  ["C := A + B; x1, 0, L", ({ A, B }) => ({ C: low(A + B), jumped: A + B > 255 })],
  ["P0 := 0; C := A + B", ({ A, B }) => ({ P0: 0, C: low(A + B) })],
  ["A := Ax; B := Bx; C := A - B", ({ Ax, Bx }) => ({ A: Ax, B: Bx, C: low(Ax - Bx) })],
  ["C := Ax; D := A", ({ Ax, A }) => ({ C: Ax, D: A })],
];

describe.each(TRANSFERS)("%s", (line, expected) => {
  test.each(["en", "ru"])("has offers in %s, and each does it", (language) => {
    const offers = offersFor(line, DEFAULT_FIELDS, language);
    expect(offers.length).toBeGreaterThan(0);
    for (const offer of offers) expectToDo(offer, expected);
    const aboutOneWord = /undriven|without|old-value|overridden/;
    expect(offers[0].after.filter(({ code }) => aboutOneWord.test(code))).toEqual([]);
  });

  test("under any field table, each offer does it", () => {
    const check = (fields) => {
      for (const offer of offersFor(line, fields)) expectToDo(offer, expected, STATES.slice(0, 8));
    };
    fc.assert(fc.property(anyFieldTable, check), { numRuns: 40 });
  });
});

const OPERATORS = { "+": (a, b) => a + b, "-": (a, b) => a - b, and: (a, b) => a & b, xor: (a, b) => a ^ b };
const { formula: anyFormula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("Ax", "Bx", "A", "B", "C", "D", "P0").map((name) => [name, (state) => state[name]]),
    fc.constantFrom(0, 1, 255).map((value) => [String(value), () => value]),
    tie("formula").map(([text, of]) => [`(not ${text})`, (state) => 255 - of(state)]),
    tie("formula").map(([text, of]) => [`(${text} << 1)`, (state) => low(2 * of(state))]),
    tie("formula").map(([text, of]) => [`(${text} >> 1)`, (state) => of(state) >> 1]),
    fc
      .tuple(tie("formula"), fc.constantFrom(...Object.keys(OPERATORS)), tie("formula"))
      .map(([[a, left], sign, [b, right]]) => [
        `(${a} ${sign} ${b})`,
        (state) => low(OPERATORS[sign](left(state), right(state))),
      ]),
    fc
      .array(fc.tuple(fc.constantFrom(1, -1), tie("formula")), { minLength: 2, maxLength: 3 })
      .map((terms) => [
        `(0${terms.map(([sign, [text]]) => `${sign > 0 ? "+" : "-"}${text}`).join("")})`,
        (state) => low(terms.reduce((sum, [sign, [, of]]) => sum + sign * of(state), 0)),
      ]),
  ),
}));

test("whatever is offered for one or two formulas computes them, from left to right", () => {
  const anyTransfer = fc.tuple(fc.constantFrom("A", "B", "C", "D"), anyFormula);
  let offered = 0;
  fc.assert(
    fc.property(fc.array(anyTransfer, { minLength: 1, maxLength: 2 }), (transfers) => {
      const line = transfers.map(([target, [text]]) => `${target} := ${text}`).join("; ");
      const expected = (before) => {
        const results = {};
        for (const [target, [, of]] of transfers) results[target] = of({ ...before, ...results });
        return results;
      };
      for (const offer of offersFor(line).filter(({ title }) => !title.includes("old values"))) {
        expectToDo(offer, expected, STATES.slice(0, 8));
        offered++;
      }
    }),
    { numRuns: 1000 },
  );
  expect(offered).toBeGreaterThan(400);
});

test.each(["en", "ru"])("whatever the editor shows for a word in %s can be typed back", (language) => {
  const check = (bits, fields) => {
    fc.pre(!wordFault(bits, fields));
    const word = decodeWord(bits, fields);
    const shown = meaning(word, language, () => "L");
    const named = [...shown.matchAll(/([\w.]+) :=/g)].flatMap(([, targets]) => targets.split("."));
    const offer = offersFor(shown, fields).findLast(({ insert }) => !insert.includes("\n"));
    expect(offer, shown).toBeDefined();
    const original = { ...offer, memory: offer.memory.with(0, { ...word, target: offer.labels.L }) };
    // P8 is not shown beside a stored result, so a copy may be offered that treats it otherwise.
    const testsP8 = /P8 =|Z =/.test(shown);
    for (const before of STATES.slice(0, 8)) {
      const [actual, wanted] = [outcome(offer, before), outcome(original, before)];
      for (const name of [...named, "halted"]) expect(actual[name], shown).toBe(wanted[name]);
      if (!testsP8 || actual.P8 === wanted.P8) expect(actual.jumped, shown).toBe(wanted.jumped);
    }
  };
  fc.assert(fc.property(anyWord, fc.oneof(fc.constant(DEFAULT_FIELDS), anyFieldTable), check), { numRuns: 3000 });
});

test.each([
  ["loop: C := A + B  # sum", "loop: y14\n      y4, y6, y8, y16, y24  # sum"],
  ["м1:\tD:=0", "м1:\ty32, y16, y25"],
  ["+2 P0 := 1 // carry", "+2 y15 # carry"],
  ["C := Ax + Bx", "y0, y2, y14\ny1, y3\ny4, y6, y8, y16, y24"],
  ["C: C := A; goto C", "C: y4, y32, y16, y24; 1, 0, C"],
  ["if P8 goto later", "; x1, 0, later"],
  ["go to 5", "; 1, 0, 0000101"],
  ["5: go to 5", "5: ; 1, 0, 5"],
])("the first fix turns %j into %j", (line, expected) => {
  expect(afterEachFix(line)[0]).toBe(expected);
});

test("what a jump tests is spared, or the help says that it is not", () => {
  const [throughA, ...others] = offersFor("D := C; if P8 goto L");
  expectToDo(throughA, ({ C, P8 }) => ({ D: C, jumped: P8 === 1 }));
  expect(others).toEqual([]);
  expect(assemble("C := B; if P8 goto L").diagnostics[0].help).toContain("the jump tests the new P8");
});

test("a formula alone may go to C or to D", () => {
  const [toC, toD] = offersFor("A >> 1");
  expectToDo(toC, ({ A }) => ({ C: A >> 1 }));
  expectToDo(toD, ({ A }) => ({ D: A >> 1 }));
  expect([toC.title, toD.title]).toEqual([expect.stringContaining("in C"), expect.stringContaining("in D")]);
});

test("the error names the words, what they overwrite and why", () => {
  const [error] = assemble("a: C := Ax + Bx # sum").diagnostics;
  expect(error).toMatchObject({ severity: "error", code: "syntax", from: 3, to: 15 });
  expect(error.help).toMatch(
    /`y0, y2, y14`, then `y1, y3`, then `y4, y6, y8, y16, y24` \(overwrites A, B, P0, P8\); y14/,
  );
});

test("the command gives the same error and fix", () => {
  const cwd = scratch({ "a.alu": "C := not A\ny21\n" });
  const result = alu1(["run", "a.alu", "--ax", "1", "--bx", "2", "--json"], { cwd });
  expect(result.json().diagnostics).toMatchObject([{ fixes: [{ from: 0, to: 10, insert: "y5, y32, y16, y24" }] }]);
  expect(result.stderr).toContain("help: write `y5, y32, y16, y24`");
});

test("transfers give one error each, and their labels count", () => {
  const { diagnostics, words } = assemble("top: C := A\nC := B\nstop\ny21; 1, 0, top");
  expect(diagnostics.map(({ line, code }) => `${line} ${code}`)).toEqual(["1 syntax", "2 syntax", "3 unknown-op"]);
  expect(words).toEqual([]);
});

test.each([
  ["Ax := A", /operand/],
  ["X := A", /no register `X`/],
  ["C := 5", /no field for a number/],
  ["C := A * B", /cannot multiply/],
  ["C := A << B", /one place/],
  ["C := A + B >> 1", /order/],
  ["C := CT", /counter/],
  ["CT := CT - 1", /cleared or count up/],
  ["C := A + P8", /P8 is one bit/],
  ["P0 := P8", /0 or 1/],
  ["DL := A[3]", /bit 7/],
  ["C[7] := 1", /whole/],
  ["C.D := A", /one byte wide/],
  ["DL.C := A.DL", /cannot take this bit/],
  ["Z := 1", /not stored/],
  ["Q := A", /wire/],
  ["A := A", /changes nothing/],
  ["C := A +", /unfinished/],
  ["if A = 0 goto L", /can test only/],
  ["if CT = 5 goto L", /CT = 8 and CT > 3/],
  ["if P8 then C := A", /only choose/],
  ["if P8 goto", /no label/],
  ["goto L; C := A", /ends its microinstruction/],
  ["P0 := 1; C := A + B", /same registers/],
  ["C := A << 7; D := B << 7", /too much/],
  ["C := (A + B) xor (C + D)", /intermediate/],
])("%s is told why the machine cannot", (line, reason) => {
  const [english, russian] = ["en", "ru"].map((language) => assemble(line, { language }).diagnostics);
  expect(english).toEqual([expect.objectContaining({ message: expect.stringMatching(reason) })]);
  expect(english[0].fixes).toBeUndefined();
  expect(`${russian[0].message}|${russian[0].help}`).toMatch(/[а-я]{3}.*\|.*[а-я]{3}/);
});

test("the field table chooses the way, or is named as the obstacle", () => {
  const without = (...ops) => DEFAULT_FIELDS.map((field) => field.map((op) => (ops.includes(op) ? null : op)));
  expect(afterEachFix("C := A", { fields: without("y32") })).toEqual(["y4, y12, y16, y24"]);
  expect(assemble("C := A and B", { fields: without("y11") }).diagnostics[0].message).toMatch(/y11.*no field/);
  const crowded = [["y0", "y2"], [], [], [], []];
  expect(assemble("A := Ax", { fields: crowded }).diagnostics[0].message).toMatch(/y0, y2 in one microinstruction/);
});

test("without the datapath, only jumps are offered", () => {
  const [jump, transfer] = assemble("a: y4, y2; if x1 goto a\nC := A", { abstract: true }).diagnostics;
  expect([jump.message, transfer.message]).toEqual([
    expect.stringMatching(/y2, y4/),
    expect.stringMatching(/abstract/),
  ]);
  expect(assemble("a: y2, y3; if x1 goto a", { abstract: true }).diagnostics[0].fixes[0].insert).toBe(
    "y2, y3; x1, 0, a",
  );
});

test.each(["stop y21", "go y4", "Если знак минус, то сложить", "y4; x1, 2, stop", "Вариант = 5"])(
  "%s is not taken for a transfer",
  (line) => {
    expect(assemble(line).diagnostics[0].message).not.toMatch(/microinstruction|transfer|register/);
  },
);

test("no jumble of a transfer's parts makes the assembler throw, or offer what does not assemble", () => {
  const parts =
    "A B C Ax DL DR P0 P8 CT Z Q bus x1 y4 y21 L 0 1 7 := = + - . , ; : ( ) [ ] << * not xor if goto to else stop nop //";
  const anyLine = fc.array(fc.constantFrom(...parts.split(" ")), { maxLength: 7, size: "max" });
  fc.assert(
    fc.property(fc.constantFrom("", "C := ", "DL.A := ", "if ", "goto "), anyLine, (start, rest) => {
      const source = start + rest.join(" ");
      const offers = assemble(source).diagnostics.filter(({ message }) => message.includes("must be written"));
      for (const fix of offers.flatMap(({ fixes }) => fixes.filter(({ insert }) => insert !== ":"))) {
        const errors = assemble(fixed(source, fix)).diagnostics.filter(({ severity }) => severity === "error");
        expect(errors.filter(({ code }) => code !== "undefined-label")).toEqual([]);
      }
    }),
    { numRuns: 10_000 },
  );
});

test("a flood of transfers is cut, and says so", () => {
  const { diagnostics } = assemble("C := A + B\n".repeat(90_000));
  expect(diagnostics).toHaveLength(201);
  expect(diagnostics.at(-1).code).toBe("too-many-diagnostics");
});
