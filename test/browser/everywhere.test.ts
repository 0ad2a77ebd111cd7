import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { describeInBrowser, seriousViolations } from "../support/browser.ts";
import { dist, scratch } from "../support/cli.ts";
import { host } from "../support/host.ts";
import { bitsOf, drop, press, sees, showTab, sourceOf, write } from "../support/workbench.ts";

const PANELS = ["Trace", "Control memory", "Field table", "Reference", "Class", "Check"];
const overflow = (page) =>
  page.evaluate(() => [
    document.documentElement.scrollWidth - innerWidth,
    document.documentElement.scrollHeight - innerHeight,
  ]);

async function checksStepsAndSynthesises(page) {
  await sees(page, ".badge").toContain("✓ 49,280/49,280");
  await press(page, "Step");
  await expect.poll(() => bitsOf(page, "A")).toBe("01100001");
  await press(page, "Hardware");
  await sees(page, "alu-hardware svg").toContain("y0, y2, y14");
}

describeInBrowser("everywhere", (open) => {
  test.each(["en-US", "ru-RU"])("a laptop in %s shows it all without scrolling", async (locale) => {
    const page = await open({ locale });
    await sees(page, ".headline").toContain("✓");
    expect(await overflow(page)).toEqual([0, 0]);
    for (const selector of ["alu-source", "alu-machine svg", "alu-controls", ".headline"]) {
      const { y, height } = await page.locator(selector).boundingBox();
      expect([selector, height > 15, y + height <= 768]).toEqual([selector, true, true]);
    }
  });

  test("a phone stacks the parts, and no panel widens the page", async () => {
    const page = await open({ viewport: { width: 360, height: 740 } });
    const [machine, editor] = await Promise.all(
      ["alu-machine", "alu-editor"].map((part) => page.locator(part).boundingBox()),
    );
    expect(editor.y).toBeGreaterThanOrEqual(machine.y + machine.height);
    for (const panel of PANELS) {
      await showTab(page, panel);
      expect([panel, (await overflow(page))[0]]).toEqual([panel, 0]);
    }
  });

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
          () => document.activeElement.closest("alu-header, alu-controls, alu-source, .drawing, alu-map")?.localName,
        ),
      );
    }
    expect([...visited].filter(Boolean)).toEqual(["alu-header", "alu-controls", "alu-source", "svg", "alu-map"]);
    await page.locator(".drawing [tabindex='0']").focus();
    for (const key of ["ArrowDown", "ArrowRight", "ArrowRight", "Enter"]) await page.keyboard.press(key);
    await expect.poll(() => bitsOf(page, "Ax")).toBe("01000001");
  });

  test.each(["light", "dark"])("axe-core finds nothing serious in the %s theme", async (colorScheme) => {
    const page = await open({ colorScheme });
    const found = [];
    const inspect = async () => found.push(...(await seriousViolations(page)));
    await page.getByLabel("Task", { exact: true }).selectOption("lab1:14");
    await drop(page, "alu-panels", { "a.alu": "y21", "b.alu": "y99" });
    await press(page, "a.alu");
    for (let clock = 0; clock < 4; clock++) await press(page, "Step");
    for (const panel of PANELS) {
      await showTab(page, panel);
      await inspect();
    }
    await write(page, "y26, y24; x1, 0, L\ny21 # end");
    await sees(page, "alu-check .verdict[aria-busy=false]").toContain("Not checked");
    await press(page, "Delete");
    await press(page, "Undo");
    for (const mode of ["Datapath by hand", "Control unit alone"]) {
      await showTab(page, mode);
      await inspect();
    }
    for (const name of ["Examples ▾", "Help", "Share"]) {
      await press(page, name);
      await inspect();
      await page.keyboard.press("Escape");
    }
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
