import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { version } from "../../package.json";
import { alu1, bin, english, scratch, startServer } from "../support/cli.ts";
import { example } from "../support/programs.ts";

const MUL = "microprograms/mul-unsigned.alu";
const OPERANDS = ["--ax", "200", "--bx", "123"];

describe("run", () => {
  test("shows the product", () => {
    expect(alu1(["run", MUL, ...OPERANDS])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("C.D = 24600"),
      stderr: "",
    });
  });
  test("traces each clock, with operands in a code", () => {
    const { stdout } = alu1([
      "run",
      "microprograms/add-twos.alu",
      "--ax",
      "-97",
      "--bx",
      "17",
      "--code",
      "twos",
      "--trace",
    ]);
    expect(stdout).toMatch(/^ +3 +2 +\d+ +y4 y6 y8 y16 y24 +10110000 +10110000 +10011111 +00010001 +10110000/m);
    expect(stdout).toContain("C   = -80");
  });
  test("exits 1 without a halt, and names the loop", () => {
    const input = "y22\na: y23; 1, 0, a";
    expect(alu1(["run", "-", ...OPERANDS], { input })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("lines 2."),
    });
    expect(alu1(["run", "-", ...OPERANDS, "--json", "--max-cycles", "4"], { input }).json()).toMatchObject({
      status: "cycle-limit",
      cycles: 4,
      registers: { CT: 3 },
    });
  });
});

describe("asm and disasm", () => {
  test("the listing has address, fields, source and meaning", () => {
    expect(alu1(["asm", "microprograms/add-twos.alu"]).stdout).toMatch(
      /2 +011 +010 +010 +001 +001 +000 +0 +0000000 +y4, y6, y8, y16, y24 +C := A \+ B \+ P0/,
    );
  });
  test.each([
    ["hex", "3800000"],
    ["bin", `111${"0".repeat(23)}`],
  ])("a %s image comes back through disasm", (format, stop) => {
    const image = alu1(["asm", MUL, "--format", format]).stdout;
    expect(image.trimEnd().split("\n").at(-1)).toBe(stop);
    expect(
      alu1(["asm", "-", "--format", format], { input: alu1(["disasm", "-"], { input: image }).stdout }).stdout,
    ).toBe(image);
  });
  test("errors exit 3, with JSON on standard output and text on standard error", () => {
    const result = alu1(["asm", "-", "--format", "json", "--lang", "ru"], { input: "y4\ny99" });
    expect(result).toMatchObject({
      status: 3,
      stderr: expect.stringContaining("<stdin>:2:1: ошибка: неизвестная микрооперация"),
    });
    expect(result.json()).toMatchObject({
      words: [],
      diagnostics: [{ severity: "error", code: "unknown-op", line: 2, column: 1 }],
    });
  });
  test("a field table in UTF-16 changes the codes", () => {
    const table = JSON.stringify({ version: 1, fields: { Y1: [], Y2: [], Y3: [], Y4: [], Y5: ["y21"] } });
    const cwd = scratch({ "f.json": Buffer.from(`\ufeff${table}`, "utf16le"), "a.alu": "y21" });
    expect(alu1(["asm", "a.alu", "--fields", "f.json", "--format", "hex"], { cwd }).stdout).toBe("0000800\n");
  });
});

test.each([
  [["asm"], "`FILE` is required"],
  [["asm", "nowhere.alu"], "nowhere.alu: error: cannot read it: no such file"],
  [["asm", "microprograms"], "it is a folder"],
  [["asm", MUL, "--format", "xml"], "choose from listing, hex, bin, json"],
  [["asm", MUL, "--encoding", "latin9"], "unknown encoding"],
  [["asm", MUL, "-o", "nowhere/a.txt"], "cannot write it"],
  [["rum"], "did you mean `run`?"],
  [["run", MUL, "--ax", "1"], "`--bx <V>` is required"],
  [["run", MUL, "--ax", "-1", "--bx", "1"], "needs a number code"],
  [["run", MUL, ...OPERANDS, "--max-cycles", "1e9"], "from 1 to 1,000,000"],
  [["run", MUL, ...OPERANDS, "--trase", "--lang=ru"], "неизвестный параметр `--trase`; может быть, `--trace`?"],
  [["grade", "microprograms"], "say what to grade against"],
  [["grade", MUL, "--task", "mul"], "did you mean `mul:unsigned`?"],
  [["grade", MUL, "--task", "mul:twos", "--code", "ones"], "its own number code"],
  [["tasks", "17"], "did you mean `lab1:17`?"],
  [["tasks", "lab1:0"], "variants 1…81"],
])("%j exits 2 with one clear line", (args, cause) => {
  const { status, stdout, stderr } = alu1(args);
  expect({ status, stdout, lines: stderr.split("\n").length }).toEqual({ status: 2, stdout: "", lines: 2 });
  expect(stderr).toContain(cause);
});

test("help has examples, in the locale's language", () => {
  expect(alu1(["--version"]).stdout).toBe(`${version}\n`);
  expect(alu1(["--help"]).stdout).toContain("Examples:\n  alu1 ");
  expect(alu1(["grade", "--help"], { env: { ...english, LC_ALL: "ru_RU.UTF-8" } }).stdout).toContain(
    "Примеры:\n  alu1 grade",
  );
});

describe("limits and outputs", () => {
  test.each([
    ["file", "big.alu"],
    ["stream", "-"],
  ])("an oversized %s is refused", (_, path) => {
    const big = "# comment\n".repeat(110_000);
    expect(alu1(["asm", path], { cwd: scratch({ "big.alu": big }), input: big })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("limit of 1 MB"),
    });
  });
  test("a source just under the limit assembles", () => {
    const labels = Array.from({ length: 110_000 }, (_, n) => `l${n}:\n`).join("");
    expect(alu1(["asm", "-", "--format", "hex"], { input: `${labels}y21` }).stdout).toBe("3800000\n");
  });
  test("-o replaces neither an input nor, on errors, an old output", () => {
    const cwd = scratch({ "a.alu": "y21", "bad.alu": "y99", "old.hex": "old" });
    expect(alu1(["asm", "a.alu", "-o", "./a.alu"], { cwd }).status).toBe(2);
    expect(alu1(["grade", ".", "--task", "not", "--csv", "a.alu"], { cwd }).status).toBe(2);
    expect(alu1(["asm", "bad.alu", "-o", "old.hex"], { cwd }).status).toBe(3);
    expect(
      readdirSync(cwd)
        .sort()
        .map((name) => readFileSync(join(cwd, name), "utf8")),
    ).toEqual(["y21", "y99", "old"]);
  });
  test.skipIf(process.platform === "win32")("nor an input behind a link", () => {
    const cwd = scratch({ "a.alu": "y21" });
    symlinkSync("a.alu", join(cwd, "link"));
    expect(alu1(["asm", "a.alu", "-o", "link"], { cwd }).stderr).toContain("would destroy it");
  });
  test.skipIf(process.platform === "win32")("a closed pipe is quiet", () => {
    const cwd = scratch({ "a.alu": "y22\na: y23; x4, 1, a\n; x4, 0, a\ny21" });
    const line = '"$0" "$1" run a.alu --ax 1 --bx 1 --trace | head -n 1';
    expect(spawnSync("sh", ["-c", line, process.execPath, bin], { cwd, env: english, encoding: "utf8" })).toMatchObject(
      { stderr: "", stdout: expect.stringMatching(/^clock/) },
    );
  });
});

test("examples are at hand in either language", () => {
  expect(alu1(["examples", "not", "--lang", "ru"]).stdout).toBe(example("ru/not"));
});

test("serve gives out the page and nothing else, and explains a busy port", async () => {
  const { url, stop } = await startServer();
  onTestFinished(stop);
  const { hostname, port } = new URL(url);
  const status = (path) =>
    new Promise((resolve) => get({ hostname, port, path }, (response) => resolve(response.resume().statusCode)));
  expect(hostname).toBe("127.0.0.1");
  expect(
    await Promise.all(["/?a=1", "/../cli/alu1.cjs", "/%2e%2e/cli/alu1.cjs", "/package.json", "/%"].map(status)),
  ).toEqual([200, 404, 404, 404, 404]);
  expect(alu1(["serve", "--port", port])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`port ${port} is in use`),
  });
});
