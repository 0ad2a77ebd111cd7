import fc from "fast-check";
import { expect, test } from "vitest";
import { assemble, disassemble } from "../../../../src/index.ts";
import { wordFault } from "../../../../src/machines/alu1/model/word.ts";
import { afterEachFix } from "./support.ts";

test.each([
  ["у0б у2", "у0, у2", "syntax"],
  ["у0бу2", "у0,у2", "unknown-op"],
  ["У0Б У2", "У0, У2", "syntax"],
  ["н0 б н2  # б и ж", "y0 , y2  # б и ж", "syntax"],
  ["меткаЖ y4", "метка: y4", "syntax"],
  ["ЖдёмЖ", "Ждём:", "unknown-op"],
  ["a: y4; ч1, 0, a", "a: y4; x1, 0, a", "unknown-condition"],
  ["бж: ж 1б 0б бж", "бж: ; 1, 0, бж", "syntax"],
  ["н1Ж у4б у6ж ч1б 0б н1 № цикл", "н1: у4, у6; x1, 0, н1 # цикл", "syntax"],
  ["a^ e4? y6$ [1? 0? a", "a: y4, y6; x1, 0, a", "syntax"],
  ["loop: y4; 1, 0, дщщз", "loop: y4; 1, 0, loop", "undefined-label"],
])("%s gets one error, and becomes %s", (line, corrected, code) => {
  expect(afterEachFix(line)).toEqual([corrected]);
  expect(assemble(line).diagnostics[0].code).toBe(code);
});

test("the message names the key, in both languages", () => {
  const [english, russian] = ["en", "ru"].map((language) => assemble("у0б у2", { language }).diagnostics[0]);
  expect(english).toMatchObject({ column: 3, message: "`б` is `,` typed in the Russian keyboard layout" });
  expect(russian.message).toBe("`б` — это `,` в русской раскладке клавиатуры");
});

test("a label with a slip for its colon can be jumped to, and other faults of the line are still told", () => {
  const { diagnostics } = assemble("циклЖ у4б у99\ny21; 1, 0, цикл");
  expect(diagnostics.map(({ line, code }) => `${line} ${code}`)).toEqual(["1 syntax", "1 unknown-op"]);
});

test.each(["нож y4", "a: y4; x1, 0 больше", "жук", "e1 @"])("%s has no slip", (line) => {
  expect(assemble(line).diagnostics.filter(({ message }) => message.includes("layout"))).toEqual([]);
});

test("a micro-operation is never made a label", () => {
  expect(assemble("у0ж у2").diagnostics[0].fixes[0].insert).toBe(";");
});

test("labels made of those letters mean what they did", () => {
  const { labels, diagnostics } = assemble("у0бу2: y22; x4, 0, ч1\nч1: ; x4, 0, нЖ\nнЖ: y21");
  expect([labels, diagnostics]).toEqual([{ у0бу2: 0, ч1: 1, нЖ: 2 }, []]);
});

test("any word with any of its signs typed in the Russian layout is restored", () => {
  const RUSSIAN = { ",": "б", ";": "ж", ":": "Ж", x: "ч", y: "н" };
  const anyWord = fc.noBias(fc.nat(2 ** 19 - 1)).map((bits) => bits << 7);
  fc.assert(
    fc.property(anyWord, fc.infiniteStream(fc.boolean()), (word, slips) => {
      fc.pre(!wordFault(word));
      const right = disassemble([word]);
      const typed = right.replace(/[,;:xy]/g, (sign) => (slips.next().value ? RUSSIAN[sign] : sign));
      fc.pre(typed !== right);
      expect(afterEachFix(typed)).toEqual([right]);
    }),
    { numRuns: 1000 },
  );
});
