import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { afterEach, describe, expect, test, vi } from "vitest";
import { bin, english, root, scratch } from "../../../support/cli.ts";
import { example } from "../../../support/programs.ts";

describe("the library", () => {
  afterEach(() => vi.unstubAllGlobals());

  /** The answer of `canRunWasm` is kept, so each setting needs the modules anew. */
  async function loadWith(webAssembly) {
    vi.resetModules();
    vi.stubGlobal("WebAssembly", webAssembly);
    const { canRunWasm } = await import("../../../../src/grading/wasm.ts");
    const { canRunLanes } = await import("../../../../src/grading/wasm-lanes.ts");
    const { grade } = await import("../../../../src/index.ts");
    return { canRunWasm, canRunLanes, grade };
  }

  // The switch in V8 that a content policy turns off: the global is whole, and compiling throws.
  const forbidden = runInNewContext("WebAssembly", {}, { contextCodeGeneration: { wasm: false } });

  test.each([
    ["missing", undefined],
    ["forbidden", forbidden],
  ])("gives the same verdict where WebAssembly is %s", async (_, webAssembly) => {
    const usual = await loadWith(WebAssembly);
    expect(usual.canRunWasm()).toBe(true);
    const expected = usual.grade(example("add-ones"), "add:twos");

    const limited = await loadWith(webAssembly);
    expect(limited.canRunWasm()).toBe(false);
    expect(limited.grade(example("add-ones"), "add:twos")).toEqual(expected);
  });

  test("gives the same verdict where WebAssembly has no SIMD", async () => {
    const usual = await loadWith(WebAssembly);
    expect(usual.canRunLanes()).toBe(true);
    const expected = usual.grade(example("add-ones"), "add:twos");

    const Module = vi.fn(WebAssembly.Module);
    const limited = await loadWith(
      Object.create(WebAssembly, { validate: { value: () => false }, Module: { value: Module } }),
    );
    expect(limited.canRunLanes()).toBe(false);
    Module.mockClear();
    expect(limited.grade(example("add-ones"), "add:twos")).toEqual(expected);
    expect(Module).toHaveBeenCalledTimes(1);
  });

  test("tries to compile only once", async () => {
    const Module = vi.fn(forbidden.Module);
    const { canRunWasm } = await loadWith({ Module, Instance: forbidden.Instance });
    expect([canRunWasm(), canRunWasm()]).toEqual([false, false]);
    expect(Module).toHaveBeenCalledTimes(1);
  });
});

describe("the command under node --jitless", () => {
  /** Standard error is left out: Node warns there that the flag turns WebAssembly off. */
  function outcome(nodeFlags, args) {
    const options = { cwd: root, env: english, encoding: "utf8" };
    const { status, stdout } = spawnSync(process.execPath, [...nodeFlags, bin, ...args], options);
    return { status, stdout };
  }

  test("grades a class as usual", () => {
    const folder = scratch({
      "a-right.alu": example("add-ones"),
      "b-wrong.alu": example("add-twos"),
      "c-no-stop.alu": example("add-ones").replace("y21", "y22"),
      // Endless only if Ax and Bx are both 255, since a whole budget of clocks is slow here.
      "d-hangs.alu": `y0, y2, y15\ny1, y3\ny4, y6, y11, y16, y25\ny27, y2\nhang: y4, y8; x1, 0, hang\n${example("add-ones")}`,
    });
    const args = ["grade", folder, "--task", "add:ones", "--json"];
    const jitless = outcome(["--jitless"], args);
    expect(jitless).toEqual(outcome([], args));
    const { results } = JSON.parse(jitless.stdout);
    expect(results.map(({ verdict }) => verdict)).toEqual(["pass", "fail", "fail", "fail"]);
    expect(results[3].failed).toBe(1);
  });

  test("says that it is slower, and only then", () => {
    const args = [bin, "grade", join("microprograms", "not.alu"), "--task", "not"];
    const notices = (nodeFlags) =>
      spawnSync(process.execPath, [...nodeFlags, ...args], { cwd: root, env: english, encoding: "utf8" }).stderr;
    expect(notices(["--jitless"])).toMatch(/WebAssembly is not available here.*slower/);
    expect(notices([])).toBe("");
  });

  test("writes dumps as usual", () => {
    const source = join("microprograms", "div-restoring.alu");
    const args = ["dumps", source, "--pair", "200,7", "--count", "300", "--registers", "C,D,P8,CT,cycles"];
    const jitless = outcome(["--jitless"], args);
    expect(jitless).toEqual(outcome([], args));
    // 200 = 28 × 7 + 4.
    expect(jitless.stdout).toContain("0xc8,0x07,0x1c,0x04,");
  });
});
