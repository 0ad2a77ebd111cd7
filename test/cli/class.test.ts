import { closeSync, existsSync, openSync, readFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { alu1, root, scratch } from "../support/cli.ts";
import { example, fixture } from "../support/programs.ts";

const GOOD = example("add-twos");
const inCase = (folder) => ({ cwd: join(root, "test/fixtures/class", folder) });
const gradeCase = (folder, line) => alu1(["grade", ...line.split(" "), "--json"], inCase(folder)).json();
const pair = (name) => `${name}.zip --roster ${name}.csv`;

/** The verdict, or for an error its code, or "none" if nothing was handed in. */
function outcomeOf({ verdict, diagnostics, handedIn }) {
  if (verdict !== "error") return verdict;
  return handedIn ? diagnostics[0].code : "none";
}

// In these files the right program adds, and the wrong one subtracts.
test.each([
  ["dot-name-dropped", "class.zip --task add:twos", "pass pass"],
  ["glob-in-folder", "c/*/lab1.alu --task add:twos", "pass"],
  ["names-unmatched", pair("canvas"), "pass pass"],
  ["names-unmatched", pair("hand"), "pass pass pass pass pass pass pass pass"],
  ["names-unmatched", pair("moodle"), "pass pass"],
  ["names-unmatched", pair("zero"), "pass"],
  ["nested-zip", pair("class"), "pass"],
  ["nested-zip", "unpacked --roster class.csv", "pass"],
  ["one-file-two-students", pair("borrowed"), "fail pass"],
  ["one-file-two-students", pair("namesakes"), "shared-file shared-file"],
  ["one-file-two-students", pair("surname"), "shared-file shared-file"],
  ["one-file-two-students", pair("initials"), "pass none"],
  ["one-file-two-students", pair("filecolumn"), "pass missing-file none"],
  ["one-file-two-students", pair("onerow"), "pass missing-file"],
  ["roster-refused", "class.zip --roster names.csv --task add:twos", "pass"],
  ["roster-refused", "class.zip --roster worksheet.csv --task add:twos", "pass"],
  ["roster-refused", "class.zip --roster header.csv", "pass"],
  ["roster-refused", "class.zip --roster split.csv", "pass"],
  ["roster-refused", "class.zip --roster g.xlsx", "pass"],
  ["wrong-file-picked", pair("readme"), "pass"],
  ["wrong-file-picked", pair("pdf"), "pass"],
  ["zip-forms", pair("path"), "pass"],
  ["zip-forms", pair("mixed"), "pass pass"],
])("%s: grade %s gives %s", (folder, line, outcomes) => {
  const { results, unlisted } = gradeCase(folder, line);
  expect([results.map(outcomeOf).join(" "), unlisted]).toEqual([outcomes, []]);
});

test.each([
  ["one-file-two-students", pair("onerow"), /row 3 \(Второва Бета\) names .* belongs to row 2 \(Первов Альфа\)/],
  ["one-file-two-students", pair("initials"), /Could not be run: 0\. Not handed in: 1\./],
  ["names-unmatched", pair("hand"), /Пятов Э\.Т\.\.alu +initials/],
  ["wrong-file-picked", pair("versions"), /second program, which was not graded: .*исправлено/],
  ["dumps-stripped-zeros", "sum.alu --dumps d.csv", /The base of C in the dumps was assumed.*--base 2/],
  ["zip-forms", "deflate64.zip --task add:twos", /packed by the method Deflate64/],
  ["near-copies", "class --task mul:unsigned", /~1: class\/a.alu, class\/c.alu, class\/d.alu.*example mul-unsigned/],
])("%s: grade %s says %s", (folder, line, message) => {
  expect(alu1(["grade", ...line.split(" ")], inCase(folder)).stdout).toMatch(message);
});

test("namesakes have different names in JUnit", () => {
  const { stdout } = alu1(["grade", ...pair("class").split(" "), "--junit", "-"], inCase("junit-namesakes"));
  expect(stdout.match(/(?<=<testcase .* name=")[^"]*/g)).toEqual(["Первов Альфа", "Первов Альфа (2)"]);
});

test("a replay runs the file that was graded: a second entry of one name, or a .docx in an inner zip", () => {
  const inner = zipSync({ "a.docx": fixture("class/office/report.docx") });
  const cwd = scratch({ "twice.zip": fixture("class/zip-forms/twice.zip"), "c.zip": zipSync({ "Kim.zip": inner }) });
  const { results } = alu1(["grade", "twice.zip", "c.zip", "--task", "add:twos", "--json"], { cwd }).json();
  const resultOf = (file) =>
    alu1(["run", file, "--ax", "0000101", "--bx", "0011", "--json"], { cwd }).json().registers.C;
  expect(results.map(({ file, verdict }) => [file, verdict, resultOf(file)])).toEqual([
    ["twice.zip/Первов/lab1 (2).alu", "fail", 5 - 3],
    ["twice.zip/Первов/lab1.alu", "pass", 5 + 3],
    ["c.zip/Kim.zip/a.docx", "pass", 5 + 3],
  ]);
});

test("folders above the graded path name nobody, and those that a wildcard finds do", () => {
  const cwd = scratch({ "Kim/class/lab.alu": GOOD, "r.txt": "Kim" });
  const outcome = (path) =>
    outcomeOf(alu1(["grade", path, "--roster", "r.txt", "--task", "add:twos", "--json"], { cwd }).json().results[0]);
  expect([join(cwd, "Kim/class"), "Kim/class", "Kim", "K*/*/lab.alu"].map(outcome)).toEqual([
    "none",
    "none",
    "pass",
    "pass",
  ]);
});

test("a zip of a gigabyte is graded without being read", () => {
  const zip = Buffer.from(zipSync({ "a.alu": strToU8(GOOD) }));
  const [directoryAt, gap] = [zip.indexOf("PK\x01\x02"), 2 ** 30];
  // The gap, which takes no room on the disk, stands for the PDFs. The end record gives the directory's offset.
  zip.writeUInt32LE(directoryAt + gap, zip.length - 6);
  const cwd = scratch();
  const file = openSync(join(cwd, "c.zip"), "w");
  writeSync(file, zip.subarray(0, directoryAt));
  writeSync(file, zip, directoryAt, zip.length - directoryAt, directoryAt + gap);
  closeSync(file);
  expect(alu1(["grade", "c.zip", "--task", "add:twos"], { cwd })).toMatchObject({ status: 0, stderr: "" });
});

const WORKSHEET =
  'Identifier,"Full name",Grade,"Maximum Grade","Last modified (grade)",Note\n"Participant 7",Kim,,10,-,\n';
const MOODLE_CLASS = {
  "c/Kim_7_assignsubmission_file/a.alu": GOOD,
  "w.csv": WORKSHEET,
  "r.csv": "name,variant\nKim,81",
};

test("the worksheet, the feedback and the students' CSV are written, again and again, into the class's folder", () => {
  const cwd = scratch(MOODLE_CLASS);
  const lists = "--roster r.csv --worksheet w.csv --column feedback=Note --pass-mark 7.5";
  const line = `grade c ${lists} --worksheet-out c/out.csv --feedback-zip c/f.zip --students-csv c/s.csv --json`;
  for (const run of [alu1(line.split(" "), { cwd }), alu1(line.split(" "), { cwd })]) {
    expect([run.status, run.stderr, run.json().unlisted]).toEqual([0, "Marks filled in: 1 of 1 row.\n", []]);
  }
  const written = (name) => readFileSync(join(cwd, "c", name));
  expect(String(written("out.csv")).split("\r\n")[1]).toMatch(/^Participant 7,Kim,7\.5,10,-,"Right in 48,769/);
  expect(Object.keys(unzipSync(written("f.zip")))).toEqual(["Kim_7_assignsubmission_file/feedback.html"]);
  expect(String(written("s.csv"))).toContain("\r\nKim,81,7.5,pass,");
});

test.each([
  ["c --roster r.csv --worksheet-out out.csv", "needs Moodle's grading worksheet"],
  ["c --roster r.csv --worksheet w.csv --worksheet-out w.csv", "this is an input"],
  ["c --roster r.csv --worksheet w.csv --worksheet-out out.csv --pass-mark 11", "w.csv:2: error: the mark `11`"],
  ["c --roster r.csv --feedback-zip c/Lee.zip", "this is an input"],
  ["c --roster r.csv --column mark=Note", "--column takes NAME=HEADING"],
])("grade %s is refused before anything is written", (line, cause) => {
  const cwd = scratch({ ...MOODLE_CLASS, "c/Lee.zip": zipSync({ "a.alu": strToU8(GOOD) }) });
  const result = alu1(["grade", ...line.split(" "), "--csv", "marks.csv"], { cwd });
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
  expect(existsSync(join(cwd, "marks.csv"))).toBe(false);
});
