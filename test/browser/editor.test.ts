import { expect, test } from "vitest";
import { describeInBrowser } from "../support/browser.ts";
import { choose, fileMenu, press, sees, showTab, sourceOf, write } from "../support/workbench.ts";

describeInBrowser("the editor", (open) => {
  test("errors come as you type, with fixes, and take control memory with them", async () => {
    const page = await open();
    await showTab(page, "Memory");
    await write(page, "y22\nloop: y23; x4, 1, lop\ny21");
    await sees(page, ".problems").toMatch(/1 error\s+2:19\s+the label lop is not defined/);
    await sees(page, ".cm-lintRange-error").toBe("lop");
    expect(await page.locator("alu-memory [aria-pressed=true]").count()).toBe(0);
    await press(page, "Replace with loop");
    await sees(page, "alu-memory tbody tr:nth-child(2)").toContain("CT := CT + 1; if CT ≠ 8 go to loop");
    await sees(page, ".problems").toContain("No errors");
    await page.keyboard.press("Backspace");
    await page.keyboard.press("ControlOrMeta+.");
    expect(await sourceOf(page)).toBe("y22\nloop: y23; x4, 1, loop\ny21");
  });

  test("completion explains, marks what is taken, and leaves Enter alone", async () => {
    const page = await open();
    await fileMenu(page, "New");
    await page.keyboard.type("y26, у2");
    await sees(page, ".cm-tooltip-autocomplete li").toBe("y2load A from the bus");
    const taken = await page.locator(".cm-tooltip-autocomplete .taken .cm-completionLabel").allTextContents();
    expect(taken).toEqual(["y21", "y24", "y25", "y26", "y27"]);
    await page.keyboard.type("\nend: y21; 1, 0, e");
    await page.getByRole("option", { name: "end", exact: true }).click();
    expect(await sourceOf(page)).toBe("y26, у2\nend: y21; 1, 0, end");
  });

  test("a transfer is offered as micro-operations, in the list and as a quick fix", async () => {
    const page = await open();
    await fileMenu(page, "New");
    await page.keyboard.type("done: C := A + B");
    await sees(page, ".cm-tooltip-autocomplete li").toBe("y14 / y4, y6, y8, y16, y24overwrites P0, P8");
    // The list ignores a key that comes within 75 ms of its opening.
    await page.waitForTimeout(200);
    await page.keyboard.press("Enter");
    await page.keyboard.type("\nif P8 goto d");
    await page.getByRole("option", { name: "; x1, 0, done" }).click();
    await page.keyboard.insertText("\nstop # end");
    await sees(page, ".problems").toContain("1 error");
    await page.keyboard.press("ControlOrMeta+.");
    expect(await sourceOf(page)).toMatch(/^done: y14\n {6}y4, y6, y8, y16, y24\n *; x1, 0, done\ny21 # end$/);
  });

  test("in Russian, completions are in Russian, and the layout is fixed with a click", async () => {
    const page = await open({ locale: "ru-RU" });
    await write(page, "");
    await page.keyboard.press("Delete");
    await page.keyboard.type("н21");
    await sees(page, ".cm-tooltip-autocomplete li").toBe("y21остановиться после этого такта");
    await write(page, "у0б у2\nу21");
    await press(page, "Исправить раскладку");
    expect(await sourceOf(page)).toBe("у0, у2\nу21");
  });

  test("a note is shown and fixed, and is not counted as a warning", async () => {
    const page = await open();
    await write(page, "y1, y3\ny6, y32, y18");
    await sees(page, ".problems").toContain("2 warnings");
    await page.keyboard.insertText("\ny21");
    await sees(page, ".problems").toMatch(/1 note\s+2:1\s+y6 selects S/);
    await press(page, "Replace with y12");
    await sees(page, ".problems").toContain("No errors");
  });

  test("each line has its colours, its transfers and its help, and is formatted on request", async () => {
    const page = await open();
    await write(page, "go:Y4,y6,y8,y16,y24;x1,0,go#sum\ny99");
    const meaning = page.locator(".cm-line").first();
    await expect.poll(() => meaning.getAttribute("data-meaning")).toBe("C := A + B + P0; if P8 = 1 go to go");
    expect(await page.locator(".token-label").allTextContents()).toEqual(["go", "go"]);
    await page.locator(".token-op", { hasText: "y8" }).hover();
    await sees(page, ".hover-help").toMatch(/P8\.Q = R \+ S \+ P0[\s\S]*Y4 = 001/);
    await choose(page, "Edit", "Format");
    expect(await sourceOf(page)).toBe("go:     y4, y6, y8, y16, y24; x1, 0, go  #sum\n        y99");
  });

  test("a breakpoint stays with its line", async () => {
    const page = await open();
    await write(page, "y0, y2\ny1, y3\ny21");
    await page.locator(".gutter-breakpoint .cm-gutterElement").nth(1).click();
    await page.keyboard.press("ControlOrMeta+Home");
    await page.keyboard.insertText("y22\ny23\n");
    await choose(page, "Edit", "Format");
    await press(page, "Run");
    await sees(page, ".clock-words").toContain("Stopped before line 4");
    await sees(page, ".line-next").toBe("y1, y3");
  });
});
