import { expect, test } from "vitest";
import { describeInBrowser, downloadOf } from "../support/browser.ts";
import {
  bitsOf,
  drop,
  openExample,
  pick,
  press,
  programNames,
  sees,
  setOperands,
  showTab,
  sourceOf,
  write,
} from "../support/workbench.ts";

describeInBrowser("keeping work", (open) => {
  test("a document past the size limit is named as such, and other text as too large", async () => {
    const page = await open();
    const padding = " ".repeat(1_100_000);
    await pick(page, "Open", { "report.rtf": `{\\rtf1${padding}` });
    await sees(page, ".notice").toMatch(/report\.rtf: .*RTF/);
    await pick(page, "Open", { "long.alu": `y21${padding}` });
    await sees(page, ".notice").toMatch(/long\.alu: .*1 MB/);
  });

  test("programs outlive examples, files, renaming, deletion and a reload", async () => {
    const page = await open();
    await write(page, "y21 # моя");
    page.once("dialog", (dialog) => dialog.accept("lab <1>"));
    await press(page, "Rename");
    await openExample(page, /^Bitwise AND/);
    await drop(page, ".cm-content", { "lab <1>.alu": "y22\ny21" });
    await expect.poll(() => sourceOf(page)).toBe("y22\ny21");
    await press(page, "Delete");
    await press(page, "Undo");
    await page.reload();
    await expect.poll(() => programNames(page)).toEqual(["lab <1>", "lab <1> (2)"]);
    await page.getByLabel("Program", { exact: true }).selectOption("lab <1>");
    const saved = await downloadOf(page, page.getByRole("button", { name: "Save" }));
    expect(saved).toEqual({ name: "lab _1_.alu", text: "y21 # моя" });
  });

  test("two tabs keep both texts", async () => {
    const first = await open();
    await write(first, "y21 # start");
    const second = await first.context().newPage();
    await second.goto(first.url());
    await write(first, "y21 # first");
    await expect.poll(() => second.evaluate(() => JSON.stringify({ ...localStorage }))).toContain("# first");
    await write(second, "y21 # second");
    await sees(second, ".notice").toContain("Both are kept");
    for (const [page, text] of [
      [first, "y21 # first"],
      [second, "y21 # second"],
    ]) {
      await page.reload();
      await expect.poll(() => sourceOf(page)).toBe(text);
    }
  });

  test.each([
    [
      "blocked",
      "Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('', 'SecurityError') } })",
    ],
    ["full", "Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError') }"],
  ])("%s storage shows a notice, and the page works on", async (_, beforeLoad) => {
    const page = await open({ beforeLoad });
    await write(page, "y22\ny21");
    await sees(page, ".notice").toContain("storage is full or blocked");
    await sees(page, ".clock-count").toBe("clock 0/2");
  });

  test("stored data that cannot be read is kept and offered", async () => {
    const page = await open();
    await page.evaluate(() => localStorage.setItem("alu1.program.x", '{"source":"y21'));
    await page.reload();
    await write(page, "y21");
    await page.reload();
    expect((await downloadOf(page, page.getByRole("button", { name: "Download it" }))).text).toBe('{"source":"y21');
  });

  test("a link carries source, operands, task and field table, and overwrites nothing", async () => {
    const sender = await open();
    await write(sender, "y21 # привет");
    await sender.getByLabel("Task", { exact: true }).selectOption("mul:twos");
    await setOperands(sender, "-2", "3");
    await showTab(sender, "Field table");
    await sender.getByLabel("Y2 111").selectOption("y21");
    await press(sender, "Share");
    const link = await sender.getByRole("textbox", { name: "Link" }).inputValue();

    const page = await open();
    await write(page, "y21 # mine");
    await page.goto(link.slice(0, -20));
    await sees(page, ".notice").toContain("damaged or cut short");
    await page.goto(link);
    await expect.poll(() => sourceOf(page)).toBe("y21 # привет");
    await showTab(page, "Field table");
    expect(await bitsOf(page, "Ax")).toBe("11111110");
    expect(await page.getByLabel("Task", { exact: true }).inputValue()).toBe("mul:twos");
    expect(await page.getByLabel("Y2 111").inputValue()).toBe("y21");
    expect(await programNames(page)).toEqual(["add-sign-magnitude", "add-sign-magnitude (2)"]);
  });

  test("the lab report holds every part, and a comment stays text", async () => {
    const page = await open();
    await page.locator(".cm-content").press("ControlOrMeta+End");
    await page.keyboard.insertText("# <img src=x>");
    await press(page, "Lab report");
    const report = page.frameLocator("iframe");
    await expect
      .poll(() => report.locator("h2").allTextContents())
      .toEqual(["Assignment", "Listing", "Flowchart", "Field table", "Control memory", "Traces", "Verdict"]);
    expect(await report.locator("h3").allTextContents()).toEqual(
      ["97", "-97"].flatMap((a) => ["17", "-17"].map((b) => `Ax = ${a}, Bx = ${b}`)),
    );
    expect([await report.locator("svg").count(), await report.locator("img").count()]).toEqual([1, 0]);
    const { text } = await downloadOf(page, page.getByRole("button", { name: "Save as HTML" }));
    expect(text).toContain("Right in 49,280 of 49,280 cases");
  });
});
