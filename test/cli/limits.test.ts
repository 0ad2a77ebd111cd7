import { createHash } from "node:crypto";
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { alu1, scratch } from "../support/cli.ts";
import { example } from "../support/programs.ts";

// `alu1` runs under a 512 MB heap, and a reader that is not linear would not finish.

const lines = (count, lineOf) => Array.from({ length: count }, (_, n) => `${lineOf(n)}\n`).join("");
const zipOf = (count) =>
  zipSync(Object.fromEntries(Array.from({ length: count }, (_, n) => [`${n}/lab.alu`, new Uint8Array()])), {
    level: 0,
  });

test.each([
  ["words", () => "y4\n".repeat(340_000), ["too-many-words"]],
  ["one gap", () => `+${"9".repeat(1_000_000)} y21`, ["too-many-words"]],
  ["accents", () => `a${"\u0301\u0316".repeat(250_000)}: y21`, []],
  ["one mistake along a line", () => `${"y99,".repeat(250_000)}y21`, ["unknown-op"]],
  ["one micro-operation along a line", () => `${"y4,".repeat(300_000)}y21`, ["repeated-op"]],
  ["prose with commas", () => `${Array.from({ length: 100_000 }, (_, n) => `word${n}`)}`, ["unknown-op"]],
  ["mistakes", () => "?\n".repeat(500_000), [...Array(200).fill("syntax"), "too-many-diagnostics"]],
])("a megabyte of %s gets a short answer", (_, source, codes) => {
  const { diagnostics } = alu1(["asm", "-", "--format", "json"], { input: source() }).json();
  expect(diagnostics.map(({ code }) => code)).toEqual(codes);
});

test("a table may have 100,000 rows", () => {
  const input = `Ax,Bx,C\n${lines(100_000, (n) => [n % 256, n % 251, ((n % 256) + (n % 251)) % 256])}`;
  const [result] = alu1(["grade", "microprograms/add-unsigned.alu", "--dumps", "-", "--json"], { input }).json()
    .results;
  expect(result).toMatchObject({ verdict: "pass", cases: 100_000 });
});

test("a roster may name one file for each of 10,000 students", () => {
  const cwd = scratch({
    "r.csv": `student,file,variant\n${lines(10_000, (n) => `s${n},lab.alu,1`)}`,
    "c.zip": zipOf(10_000),
  });
  const { results } = alu1(["grade", "c.zip", "--roster", "r.csv", "--json"], { cwd }).json();
  expect(results.map(({ diagnostics }) => diagnostics[0].code)).toEqual(Array(10_000).fill("ambiguous-file"));
});

test.each([
  ["grade a.alu --dumps big", () => `Ax,Bx,C\n${"2,3,5\n".repeat(2_500_000)}`, "more than 100,000 rows"],
  ["grade a.alu --dumps big", () => `Ax,Bx,C${",".repeat(1000)}`, "more than 1,000 columns"],
  ["grade a.alu --dumps big", () => `Ax,Bx,C\n2,3,${'"a'.repeat(8_000_000)}`, "more than 3,000,000 quotes"],
  ["grade a.alu --task big.json", () => "[".repeat(1_000_000), "more than 500 lists"],
  ["grade big.zip --task not", () => zipOf(10_001), "more than 10,000 submissions"],
  ["run a.alu --ax 1 --bx 1 --trace --max-cycles 100001", () => "", "at most 100,000 clocks"],
])("%s is refused past its limit", (line, content, cause) => {
  const args = line.split(" ");
  const cwd = scratch({ "a.alu": example("not"), [args.find((word) => word.startsWith("big")) ?? "big"]: content() });
  expect(alu1(args, { cwd })).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
});

test("an oversized table is refused by its size", () => {
  const cwd = scratch({ "a.alu": example("not"), "big.csv": "" });
  truncateSync(join(cwd, "big.csv"), 17 * 2 ** 20);
  expect(alu1(["grade", "a.alu", "--dumps", "big.csv"], { cwd }).stderr).toContain("limit of 16 MB");
});

test("a renamed Word file past the limit is still named as such, alone or in an archive", () => {
  const picture = createHash("shake256", { outputLength: 1_100_000 }).digest();
  const document = zipSync({ "[Content_Types].xml": new Uint8Array(), "word/media/1.png": picture }, { level: 0 });
  const cwd = scratch({ "a.alu": document, "c.zip": zipSync({ "a.alu": document }, { level: 1 }) });
  const { results } = alu1(["grade", "a.alu", "c.zip", "--task", "not", "--json"], { cwd }).json();
  expect(results).toMatchObject(
    Array(2).fill({ diagnostics: [{ message: expect.stringContaining("a Word document") }] }),
  );
});
