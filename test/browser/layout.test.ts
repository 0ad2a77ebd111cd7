import { expect, test } from "vitest";
import { range } from "../../src/text/numbers.ts";
import { describeInBrowser } from "../support/browser.ts";
import { openExample, press, programNames, sees, showTab, sourceOf, write } from "../support/workbench.ts";

const SMALL = { width: 1280, height: 600 };
const PHONE = { width: 360, height: 740 };
const PANELS = ["Task", "Trace", "Memory", "Field table", "Reference", "Hardware", "Breakpoints", "Class", "Check"];
const FIRST_SCRIPT_BYTES = 1_000_000;

const boxOf = (page, selector) => page.locator(selector).first().boundingBox();
const widthOf = async (page, selector) => (await boxOf(page, selector))?.width ?? 0;
const overflow = (page) =>
  page.evaluate(() => [
    document.documentElement.scrollWidth - innerWidth,
    document.documentElement.scrollHeight - innerHeight,
  ]);

/** In pixels on the screen. */
const smallestDiagramText = (page) =>
  page
    .locator(".drawing text")
    .evaluateAll((all) =>
      Math.min(...all.map((text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a)),
    );

describeInBrowser("the layout", (open) => {
  test.each([
    ["en-US", { width: 1366, height: 650 }],
    ["ru-RU", SMALL],
  ])("in %s at %o shows 20 lines, one row each, and the whole diagram", async (locale, viewport) => {
    const page = await open({ locale, viewport });
    await openExample(page, /^(Signed division|Деление со знаком)/);
    await sees(page, ".badge").toContain("✓");
    const heights = await page.locator(".line-code").evaluateAll((all) => all.map((line) => line.offsetHeight));
    expect(new Set(heights).size).toBe(1);
    expect((await boxOf(page, "alu-source")).height / heights[0]).toBeGreaterThanOrEqual(20);
    expect(await overflow(page)).toEqual([0, 0]);
    expect(await smallestDiagramText(page)).toBeGreaterThanOrEqual(10);
    expect(await page.locator(".drawing-box").evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
    expect((await boxOf(page, "alu-controls")).height).toBeLessThan(40);
  });

  test("panes resize by mouse and keys, collapse, and are remembered", async () => {
    const page = await open({ viewport: SMALL });
    const border = page.getByRole("separator", { name: "Width of the editor" });
    const { x, y } = await border.boundingBox();
    await page.mouse.move(x + 3, y + 40);
    await page.mouse.down();
    await page.mouse.move(0.7 * SMALL.width, y + 40);
    await page.mouse.up();
    await border.press("ArrowRight");
    await page.getByRole("separator", { name: "Height of the diagram" }).press("ArrowUp");
    await page.reload();
    await expect
      .poll(() => page.getByRole("separator").evaluateAll((all) => all.map((each) => each.ariaValueNow)))
      .toEqual(["72", "61"]);
    expect((await widthOf(page, "alu-editor")) / SMALL.width).toBeCloseTo(0.72, 1);
    // The diagram has too little room now, so it scrolls.
    expect(await smallestDiagramText(page)).toBeGreaterThanOrEqual(10);

    await border.press("Enter");
    await expect.poll(() => widthOf(page, "alu-editor")).toBe(0);
    await press(page, "Show the editor");
    await expect.poll(() => border.getAttribute("aria-valuenow")).toBe("72");
    await press(page, "Hide the machine");
    await expect.poll(() => widthOf(page, "alu-panels")).toBe(0);
    await page.locator(".badge").click();
    await expect.poll(() => page.locator(".headline").isVisible()).toBe(true);
  });

  test("an error neither moves the caret's line nor shows before the typing rests", async () => {
    const page = await open({ viewport: SMALL });
    await write(
      page,
      range(60)
        .map(() => "y22")
        .join("\n"),
    );
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    const place = async () => [await boxOf(page, "alu-source"), await page.locator(".cm-line").last().boundingBox()];
    const before = await place();
    await page.keyboard.type(",");
    await page.clock.runFor(500);
    await sees(page, ".problems").toContain("…");
    expect(await page.locator(".bad:visible, .cm-lintPoint, .cm-lintRange").count()).toBe(0);
    await page.clock.runFor(1000);
    await sees(page, ".problems").toContain("1 error");
    expect([await place(), await page.locator(".bad:visible").count()]).toEqual([before, 1]);

    await page.clock.resume();
    await press(page, "1 error");
    await sees(page, ".problems li code").toContain("y4, y6, y8");
    const isInSight = async () => {
      const [editor, line] = await place();
      return line.y + line.height <= editor.y + editor.height;
    };
    await expect.poll(isInSight).toBe(true);
  });

  test("a phone has the editor and the result registers on its first screen, and no panel widens it", async () => {
    const page = await open({ viewport: PHONE });
    for (const selector of ["alu-source", "alu-controls", ".results"]) {
      const { y, height } = await boxOf(page, selector);
      expect([selector, height > 15, y + height <= PHONE.height]).toEqual([selector, true, true]);
    }
    await page.getByRole("slider").press("End");
    await sees(page, ".results").toContain(`(${97 - 17})`);
    for (const panel of PANELS) {
      await showTab(page, panel);
      expect([panel, (await overflow(page))[0]]).toEqual([panel, 0]);
    }
  });

  test("the map follows the theme", async () => {
    const page = await open({ colorScheme: "dark" });
    // −127 + −127 does not fit, so this corner is no case.
    const corner = () =>
      page.locator("canvas").evaluate((map) => map.getContext("2d").getImageData(0, 255, 1, 1).data[0]);
    await sees(page, ".badge").toContain("✓");
    expect(await corner()).toBeLessThan(64);
    await page.emulateMedia({ colorScheme: "light" });
    await expect.poll(corner).toBeGreaterThan(192);
  });

  test("the trace and the waveforms scroll over the whole of a long run", async () => {
    const page = await open({ viewport: SMALL });
    await write(page, "L: y23; 1, 0, L");
    await showTab(page, "Trace");
    await page.getByRole("slider").press("End");
    await sees(page, "alu-trace [aria-current=true] td").toBe("10000");
    const box = page.locator("alu-trace .scroll");
    const { x, y } = await box.boundingBox();
    const clockShown = async () => {
      await page.mouse.click(x + 100, y + 50);
      return Math.round(Number((await page.getByRole("slider").inputValue()) / 100));
    };
    await box.evaluate((each) => each.scrollTo(0, each.scrollHeight / 2));
    await expect.poll(clockShown).toBe(50);
    await press(page, "Waveforms");
    await box.evaluate((each) => each.scrollTo(each.scrollWidth / 4, 0));
    await expect.poll(clockShown).toBe(25);
  });

  test("keys go by their place on a Russian layout and on macOS", async () => {
    const page = await open();
    await write(page, "Y0,y2\nloop: y23; x4, 1, lop");
    const hit = (key, code, held) => page.dispatchEvent(".cm-content", "keydown", { key, code, ...held });
    await hit(".", "Slash", { ctrlKey: true });
    expect(await sourceOf(page)).toBe("Y0,y2\n# loop: y23; x4, 1, lop");
    await hit(".", "Slash", { ctrlKey: true });
    await hit("ю", "Period", { ctrlKey: true });
    await hit("Ï", "KeyF", { shiftKey: true, altKey: true });
    expect(await sourceOf(page)).toBe("        y0, y2\nloop:   y23; x4, 1, loop");
  });

  test("a menu is walked by the arrow keys", async () => {
    const page = await open();
    await page.getByRole("button", { name: "File", exact: true }).focus();
    for (const key of ["ArrowDown", "ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
    await page.keyboard.type("booth\n");
    await expect.poll(() => programNames(page)).toEqual(["mul-booth"]);
  });

  test("a first visit loads under 1.0 MB of script", async () => {
    const page = await open({ isFirstVisit: true });
    await page.waitForLoadState("networkidle");
    const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map((each) => each.toJSON()));
    const bytes = loaded
      .filter(({ name }) => name.endsWith(".js"))
      .reduce((sum, each) => sum + each.decodedBodySize, 0);
    expect(bytes).toBeGreaterThan(FIRST_SCRIPT_BYTES / 10);
    expect(bytes).toBeLessThan(FIRST_SCRIPT_BYTES);
  });
});
