import { expect, test } from "vitest";
import { describeInBrowser, seriousViolations } from "../support/browser.ts";
import { example } from "../support/programs.ts";
import { chooseTask, drop, openTaskFiles, press, sees, showTab, sourceOf, write } from "../support/workbench.ts";

const ADD = "y0, y2, y14\ny1, y3\ny4, y6, y8, y16, y24\ny21";
const WRONG = ADD.replace("y8", "y9");

describeInBrowser("hints", (open) => {
  async function openWith(source, task, options) {
    const page = await open(options);
    await chooseTask(page, task);
    await write(page, source);
    await showTab(page, /^(Check|Проверка)/);
    return page;
  }

  test("come a step at a time, and the edit can be undone", async () => {
    const page = await openWith(WRONG, "add:twos", { locale: "ru-RU", viewport: { width: 1280, height: 600 } });
    await press(page, "Подсказка");
    await sees(page, ".hints").toContain("Посмотрите на строку 3.");
    expect(await page.locator(".hints").textContent()).not.toContain("АЛБ");
    await press(page, "Что там не так?");
    await press(page, "Показать этот такт");
    await sees(page, "alu-controls").toContain("3/4");
    expect(await page.locator(".hints").textContent()).not.toContain("y8");
    await press(page, "Показать правку");
    expect(await seriousViolations(page)).toEqual([]);
    await press(page, "Применить");
    await sees(page, ".badge").toContain("✓");
    expect(await sourceOf(page)).toBe(ADD);
    await page.keyboard.press("ControlOrMeta+z");
    await expect.poll(() => sourceOf(page)).toBe(WRONG);
  });

  test("an edit stops the search, and gets its verdict", async () => {
    const page = await openWith(example("div-twos").replace(/^# task.*/m, ""), "mul:twos");
    await press(page, "Give me a hint");
    await sees(page, ".hints").toContain("Trying");
    await write(page, example("mul-booth"));
    await sees(page, ".badge").toContain("✓");
    await sees(page, ".hints").toContain("Can it be shorter?");
  });

  test("a task file limits them, or turns them off", async () => {
    const page = await openWith(WRONG, "add:twos");
    await openTaskFiles(page, { "one.json": '{"task": "add:twos", "hints": 1}' });
    await sees(page, "header .task").toBe("one.json");
    await press(page, "Give me a hint");
    await sees(page, ".hints").toContain("Look at line 3.");
    expect(await page.getByRole("button", { name: "What is wrong there?" }).count()).toBe(0);
    await openTaskFiles(page, { "off.json": '{"task": "add:twos", "hints": 0}' });
    await sees(page, "header .task").toBe("off.json");
    await sees(page, ".verdict").toContain("Fails");
    expect(await page.locator(".hints").count()).toBe(0);
  });

  test("a proven program can be shortened", async () => {
    const page = await openWith(ADD.replace(", y14", "\ny14"), "add:twos");
    await press(page, "Can it be shorter?");
    await sees(page, ".hints").toContain("Our best is 4 words");
    await press(page, "Apply");
    await expect.poll(() => sourceOf(page)).toBe(ADD);
  });

  test("a class gets them on request", async () => {
    const page = await openWith(ADD, "add:twos");
    await drop(page, "body", { "a.alu": ADD, "b.alu": WRONG });
    await page.getByLabel("Hints").check();
    await sees(page, "alu-class").toContain("In line 3, the ALU operation is wrong.");
  });
});
