import { expect, test } from "vitest";
import { describeInBrowser } from "../support/browser.ts";
import { host } from "../support/host.ts";
import { example } from "../support/programs.ts";
import { chooseTask, drop, sees, showTab, write } from "../support/workbench.ts";

const OR = "y0, y2\ny1, y3\ny4, y6, y12, y16, y24\ny21";

/** Serves the built page as a careful host would. */
function hostWith(scriptPolicy) {
  const policy = `default-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; ${scriptPolicy}`;
  return host("index.html", { headers: { "content-security-policy": policy } });
}

describeInBrowser("under a content policy", (open) => {
  test.each([
    ["WebAssembly and workers", "script-src 'self' 'wasm-unsafe-eval'; worker-src blob:", false],
    ["no WebAssembly", "script-src 'self'; worker-src blob:", true],
    ["no workers", "script-src 'self' 'wasm-unsafe-eval'", false],
    ["neither", "script-src 'self'", true],
  ])("with %s, the marks are the same", async (_, scriptPolicy, isSlower) => {
    const page = await open({ url: await hostWith(scriptPolicy) });
    await write(page, OR);
    await chooseTask(page, "xor");
    // OR equals XOR where no bit is set in both: three choices for each of eight bits.
    await sees(page, ".badge").toContain(`✗ ${(4 ** 8 - 3 ** 8).toLocaleString("en")} of 65,536 wrong`);
    expect(await page.getByText("This is slower").count()).toBe(Number(isSlower));

    await drop(page, "body", { "right.alu": example("xor"), "wrong.alu": OR });
    await sees(page, "alu-class").toContain("Passed: 1. Failed: 1. Could not be run: 0.");
    expect(await page.getByText("This is slower").count()).toBe(Number(isSlower));
  });

  test("with no workers, the Hardware view names the cause", async () => {
    const page = await open({ url: await hostWith("script-src 'self'") });
    await showTab(page, "Hardware");
    await sees(page, "alu-hardware").toContain("does not let the page compute in the background");
  });

  test("a browser that refuses a worker by throwing, as Chrome 109 does, gets the same", async () => {
    const beforeLoad = `window.Worker = function () { throw new DOMException("forbidden", "SecurityError"); }`;
    const page = await open({ beforeLoad });
    await sees(page, ".badge").toContain("✓ all 49,280 right");
    await showTab(page, "Hardware");
    await sees(page, "alu-hardware").toContain("does not let the page compute in the background");
  });
});
