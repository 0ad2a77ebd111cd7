import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { describeInBrowser, seriousViolations } from "../support/browser.ts";
import { dist, scratch } from "../support/cli.ts";
import { host } from "../support/host.ts";
import {
  bitsOf,
  choose,
  chooseTask,
  drop,
  fileMenu,
  press,
  sees,
  setMode,
  showTab,
  sourceOf,
  write,
} from "../support/workbench.ts";

const PANELS = ["Task", "Trace", "Memory", "Field table", "Reference", "Breakpoints", "Class", "Check"];

async function checksStepsAndSynthesises(page) {
  await sees(page, ".badge").toContain("✓ all 49,280 right");
  await press(page, "Step");
  await expect.poll(() => bitsOf(page, "A")).toBe("01100001");
  await showTab(page, "Hardware");
  await sees(page, "alu-hardware svg").toContain("y0, y2, y14");
}

describeInBrowser("everywhere", (open) => {
  test("language and theme follow the browser until they are chosen", async () => {
    const page = await open({ locale: "ru-RU", colorScheme: "dark" });
    const root = () => page.evaluate(() => [document.documentElement.lang, document.documentElement.dataset.theme]);
    await sees(page, ".headline").toContain("Верно");
    expect([await root(), (await sourceOf(page)).slice(0, 10)]).toEqual([["ru", "dark"], "# Сложение"]);
    await press(page, "Тема");
    await press(page, "EN");
    await sees(page, ".headline").toContain("Right in");
    expect(await page.locator("body").innerText()).not.toMatch(/[а-я]/i);
    await page.reload();
    expect(await root()).toEqual(["en", "light"]);
  });

  test("the keyboard alone reaches every part, and works the diagram", async () => {
    const page = await open();
    await sees(page, ".headline").toContain("✓");
    const visited = new Set();
    for (let presses = 0; presses < 50; presses++) {
      await page.keyboard.press("Tab");
      visited.add(
        await page.evaluate(
          () =>
            document.activeElement.closest("alu-header, alu-controls, alu-source, alu-splitter, .drawing, alu-map")
              ?.localName,
        ),
      );
    }
    expect([...visited].filter(Boolean)).toEqual([
      "alu-header",
      "alu-source",
      "alu-splitter",
      "alu-controls",
      "svg",
      "alu-map",
    ]);
    await page.locator(".drawing [tabindex='0']").focus();
    for (const key of ["ArrowDown", "ArrowRight", "ArrowRight", "Enter"]) await page.keyboard.press(key);
    await expect.poll(() => bitsOf(page, "Ax")).toBe("01000001");
  });

  test.each(["light", "dark"])("axe-core finds nothing serious in the %s theme", async (colorScheme) => {
    const page = await open({ colorScheme });
    const found = [];
    const inspect = async () => found.push(...(await seriousViolations(page)));
    await chooseTask(page, "lab1:14");
    await write(page, "y0, y2\ny1, y3\ny4, y6, y8, y16, y24\ny21");
    await drop(page, "alu-panels", { "a.alu": "y21", "b.alu": "y99" });
    await press(page, "a.alu");
    for (let clock = 0; clock < 4; clock++) await press(page, "Step");
    for (const panel of PANELS) {
      await showTab(page, panel);
      await inspect();
    }
    await write(page, "y26, y24; x1, 0, L\ny21 # end");
    await sees(page, "alu-check .verdict[aria-busy=false]").toContain("as soon as it has no errors");
    page.once("dialog", (dialog) => dialog.accept());
    await fileMenu(page, "Delete");
    await press(page, "Undo");
    for (const mode of ["Datapath by hand", "Control unit alone"]) {
      await setMode(page, mode);
      await inspect();
    }
    await press(page, /^\d errors?$/);
    for (const name of ["File", /^Task:/, "Help"]) {
      await press(page, name);
      await inspect();
      await page.keyboard.press("Escape");
    }
    for (const item of ["Examples…", "Earlier versions…", "Share a link…"]) {
      await fileMenu(page, item);
      await inspect();
      await page.keyboard.press("Escape");
    }
    await choose(page, "ALU-1", "Start page");
    await inspect();
    expect([...new Set(found)].slice(0, 10)).toEqual([]);
  });

  test("the single file works alone, from a disk and with no network", async () => {
    const copy = join(scratch(), "тренажёр.html");
    copyFileSync(join(dist, "page/alu1.html"), copy);
    await checksStepsAndSynthesises(await open({ url: pathToFileURL(copy).href, offline: true }));
  });

  test("the site works under a sub-path", async () => {
    await checksStepsAndSynthesises(await open({ url: await host("", { folder: "/course/lab/" }) }));
  });
});
