import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { alu1, bin, english, scratch } from "../support/cli.ts";
import { example, inCodePage } from "../support/programs.ts";

const GOOD = example("add-twos");
const WRONG = GOOD.replace("y14", "y15");
const verdicts = (result) => result.json().results.map(({ file, verdict }) => `${file} ${verdict}`);

test("one bad submission never stops the rest", () => {
  const cwd = scratch({
    "c/a.alu": GOOD,
    "c/b/b.txt": WRONG,
    "c/c.alu": "y99",
    "c/d.pdf": "%PDF-1.4",
    "c/e.zip": "PK\x03\x04",
    "c/f.alu": "a: ; 1, 0, a",
    "c/.DS_Store": "",
  });
  const result = alu1(["grade", "c", "gone.alu", "--task", "add:twos", "--json"], { cwd });
  expect(result).toMatchObject({ status: 1, stderr: "" });
  expect(verdicts(result)).toEqual([
    "c/a.alu pass",
    "c/b/b.txt fail",
    "c/c.alu error",
    "c/d.pdf error",
    "c/e.zip error",
    "c/f.alu fail",
    "gone.alu error",
  ]);
  expect(result.json().results[1]).toMatchObject({
    cases: 48_769,
    failed: 48_769,
    complete: true,
    words: 4,
    maxCycles: 4,
  });
  expect(result.json().results[1].counterexamples[0]).toMatchObject({
    Ax: 0,
    Bx: 0,
    expected: { C: 0 },
    actual: { C: 1 },
  });
  expect(alu1(["grade", "c/a*.alu", "--task", "add:twos"], { cwd }).status).toBe(0);
});

test("a platform's zip and Excel's roster: missing, unlisted and identical files are reported", () => {
  const zip = zipSync({
    "Иванов Пётр_101_assignsubmission_file/лаба.alu": strToU8(GOOD),
    "Ким Юлия_102_assignsubmission_file/лаба.alu": strToU8(`# моя\n${GOOD}`),
    "Чужой_103_assignsubmission_file/лаба.alu": strToU8(WRONG),
    "__MACOSX/._лаба.alu": strToU8("x"),
  });
  const roster = inCodePage(
    "Группа 21;;\r\nФИО;Файл;Вариант\r\nИванов Пётр;лаба.alu;81\r\nКим Юлия;;41\r\nОрлов Лев;орлов.alu;1\r\n",
    "windows-1251",
  );
  const report = alu1(["grade", "class.zip", "--roster", "r.csv", "--json"], {
    cwd: scratch({ "class.zip": zip, "r.csv": roster }),
  }).json();
  expect(report.results.map(({ student, task, verdict }) => [student, task, verdict])).toEqual([
    ["Иванов Пётр", "lab1:81", "pass"],
    ["Ким Юлия", "lab1:41", "fail"],
    ["Орлов Лев", "lab1:1", "error"],
  ]);
  expect(report.results[2].diagnostics[0].code).toBe("missing-file");
  expect(report.unlisted).toEqual(["class.zip/Чужой_103_assignsubmission_file/лаба.alu"]);
  expect(report.identical).toEqual([report.results.slice(0, 2).map(({ file }) => file)]);
  expect(report.notes[0]).toContain("Not checked: the code in which");
});

test.each([
  ["mistyped", {}, /no such/],
  ["cut.zip", { "cut.zip": zipSync({ "a.alu": strToU8(GOOD) }).slice(0, 50) }, /damaged/],
  ["class.rar", { "class.rar": "Rar!\x1a\x07" }, /archive/],
])("with a roster, the report says why %s was not opened", (path, files, cause) => {
  const cwd = scratch({ ...files, "report.pdf": "%PDF-1.7", "r.csv": "file,task\na.alu,not\n" });
  const { notes } = alu1(["grade", path, "report.pdf", "--roster", "r.csv", "--json"], { cwd }).json();
  expect(notes).toEqual([expect.stringContaining(`${path} was not opened`)]);
  expect(notes[0]).toMatch(cause);
});

test.skipIf(process.platform === "win32")(
  "each replay line runs as printed, even from a zip, and gives the reported registers",
  () => {
    const cwd = scratch({ "c.zip": zipSync({ "it's $(mine)/a b.alu": strToU8(WRONG) }) });
    const { counterexamples } = alu1(["grade", "c.zip", "--task", "lab1:6", "--json"], { cwd }).json().results[0];
    expect(counterexamples).toHaveLength(5);
    for (const { replay, actual } of counterexamples) {
      const line = `${replay.replace("alu1", '"$0" "$1"')} --json`;
      expect(
        JSON.parse(spawnSync("sh", ["-c", line, process.execPath, bin], { cwd, env: english }).stdout).registers,
      ).toEqual(actual);
    }
  },
);

test("a student's text stays text in every report", () => {
  const cwd = scratch({
    "c.zip": zipSync({ '<img src=x>&"\x1b[2J.alu': strToU8("y4 <script>\x1b[31m") }),
    "r.csv": 'student,file,task\n"=1+2;@SUM(A1)",c.zip,not\n',
  });
  const { stdout } = alu1(
    ["grade", "c.zip", "--roster", "r.csv", "--csv", "o.csv", "--html", "o.html", "--junit", "o.xml", "--lang", "ru"],
    { cwd },
  );
  const [csv, html, xml] = ["o.csv", "o.html", "o.xml"].map((name) => readFileSync(join(cwd, name), "utf8"));
  for (const report of [stdout, csv, html, xml]) expect(report).not.toContain("\x1b");
  for (const markup of [html, xml]) expect(markup).toContain("&#60;img src=x&#62;&#38;&#34;");
  expect(csv).toMatch(/^\ufeffстудент;файл;/);
  expect(Papa.parse(csv, { delimiter: ";" }).data[1][0]).toBe("'=1+2;@SUM(A1)");
  expect(xml).toContain('tests="1" failures="0" errors="1"');
});

test("dumps from a teacher's solution are seeded, and pass another right solution", () => {
  const write = (seed) =>
    alu1([
      "dumps",
      "microprograms/div-restoring.alu",
      "--task",
      "div:unsigned",
      "--pair",
      "200,7",
      "--count",
      "30",
      "--seed",
      seed,
    ]).stdout;
  const dumps = write("5");
  expect([write("5") === dumps, write("6") === dumps]).toEqual([true, false]);
  const rows = dumps
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(",").map(Number));
  expect(rows).toHaveLength(31);
  for (const [a, b, C, D] of rows) expect([C, D]).toEqual([Math.floor(a / b), a % b]);
  expect(alu1(["grade", "microprograms/div-non-restoring.alu", "--dumps", "-"], { input: dumps }).status).toBe(0);
});

test("flags add rules to a task", () => {
  const grade = (...flags) =>
    alu1(["grade", "microprograms/add-unsigned.alu", "--task", "add:unsigned", ...flags]).status;
  expect([
    grade("--overflow", "P8"),
    grade("--result", "D"),
    grade("--max-words", "3"),
    grade("--max-cycles", "3"),
  ]).toEqual([0, 1, 1, 1]);
});

test("a class large enough for worker threads keeps its order and verdicts", () => {
  const names = Array.from({ length: 130 }, (_, n) => `c/${String(n).padStart(3, "0")}.alu`);
  const cwd = scratch(Object.fromEntries(names.map((name, n) => [name, [GOOD, WRONG, "?"][n % 3]])));
  expect(verdicts(alu1(["grade", "c", "--task", "add:twos", "--json"], { cwd }))).toEqual(
    names.map((name, n) => `${name} ${["pass", "fail", "error"][n % 3]}`),
  );
});
