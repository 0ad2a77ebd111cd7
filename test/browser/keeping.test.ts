import { expect, test } from "vitest";
import { describeInBrowser, downloadOf } from "../support/browser.ts";
import { LAB_23 } from "../support/lab23.ts";
import {
  bitsOf,
  chooseTask,
  drop,
  fileMenu,
  openExample,
  openFiles,
  openTaskFiles,
  pick,
  press,
  programNames,
  save,
  sees,
  setMode,
  setOperands,
  showTab,
  sourceOf,
  taskOf,
  write,
} from "../support/workbench.ts";

describeInBrowser("keeping work", (open) => {
  test("a document past the size limit is named as such, and other text as too large", async () => {
    const page = await open();
    const padding = " ".repeat(1_100_000);
    await openFiles(page, { "report.rtf": `{\\rtf1${padding}` });
    await sees(page, ".notice").toMatch(/report\.rtf: .*RTF/);
    await openFiles(page, { "long.alu": `y21${padding}` });
    await sees(page, ".notice").toMatch(/long\.alu: .*1 MB/);
  });

  test("programs outlive examples, files, renaming, deletion and a reload", async () => {
    const page = await open();
    await write(page, "y21 # моя");
    page.once("dialog", (dialog) => dialog.accept("lab <1>"));
    await fileMenu(page, "Rename…");
    await openExample(page, /^Bitwise AND/);
    await drop(page, ".cm-content", { "lab <1>.alu": "y22\ny21" });
    await expect.poll(() => sourceOf(page)).toBe("y22\ny21");
    await fileMenu(page, "Delete");
    await press(page, "Undo");
    await page.reload();
    await expect.poll(() => programNames(page)).toEqual(["lab <1>", "lab <1> (2)"]);
    await page.getByLabel("Program", { exact: true }).selectOption("lab <1>");
    const saved = await save(page);
    expect(saved).toMatchObject({ name: "lab _1_.alu", text: "# task: add:sign-magnitude\ny21 # моя" });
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
    await sees(page, ".clock-count").toBe("0/2");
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
    await chooseTask(sender, "mul:twos");
    await setOperands(sender, "-2", "3");
    await showTab(sender, "Field table");
    await sender.getByLabel("Y2 111").selectOption("y21");
    await fileMenu(sender, "Share a link…");
    const link = await sender.getByRole("textbox", { name: "Link" }).inputValue();

    const page = await open();
    await write(page, "y21 # mine");
    await page.goto(link.slice(0, -20));
    await sees(page, ".notice").toContain("damaged or cut short");
    await page.goto(link);
    await expect.poll(() => sourceOf(page)).toBe("y21 # привет");
    await showTab(page, "Field table");
    expect(await bitsOf(page, "Ax")).toBe("11111110");
    expect(await taskOf(page)).toBe("mul:twos");
    expect(await page.getByLabel("Y2 111").inputValue()).toBe("y21");
    expect(await programNames(page)).toEqual(["add-sign-magnitude", "mul-twos"]);
  });

  test("a link to a stored program's text leaves that program its task and operands", async () => {
    const page = await open();
    await write(page, "y21 # same");
    await fileMenu(page, "Share a link…");
    const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
    await page.keyboard.press("Escape");
    await setOperands(page, "5", "6");
    await page.goto(link);
    await expect.poll(() => programNames(page)).toEqual(["add-sign-magnitude", "add-sign-magnitude (2)"]);
    expect(await bitsOf(page, "Ax")).toBe("01100001");
    await page.getByLabel("Program", { exact: true }).selectOption("add-sign-magnitude");
    await expect.poll(() => bitsOf(page, "Ax")).toBe("00000101");
  });

  test("undo outlives a look at another program, and the proven version outlives a reload", async () => {
    const page = await open();
    await chooseTask(page, "lab1:23");
    await write(page, LAB_23);
    await sees(page, ".badge").toContain("✓");
    await page.keyboard.press("F2");
    const deleteAll = async () => {
      await page.locator(".cm-content").press("ControlOrMeta+a");
      await page.keyboard.press("Delete");
    };
    await deleteAll();
    await openExample(page, /^Bitwise AND/);
    await page.getByLabel("Program", { exact: true }).selectOption("lab1-23");
    await page.locator(".cm-content").press("ControlOrMeta+z");
    await expect.poll(() => sourceOf(page)).toBe(LAB_23);

    await deleteAll();
    await page.keyboard.insertText("y22");
    await page.reload();
    await fileMenu(page, "Earlier versions…");
    await press(page, /16 lines.*proven for lab1:23/);
    await press(page, "Restore this version");
    await sees(page, ".badge").toContain("✓ all 49,024 right");
    await fileMenu(page, "Earlier versions…");
    await press(page, /1 line$/);
    await sees(page, "alu-versions pre").toBe("y22");
  });

  test("a saved file carries a task file, its dumps and a field table to a fresh profile", async () => {
    const page = await open();
    // The default table has y26 and y21 in one field.
    await write(page, "y0, y2, y14\ny1, y3\ny4, y6, y8, y16, y24\ny26, y21\n");
    await showTab(page, "Field table");
    await page.getByLabel("Y2 111").selectOption("y21");
    await openTaskFiles(page, { "сумма.json": '{"dumps": "d.csv", "maxWords": 4}', "d.csv": "Ax,Bx,C\n2,3,5\n7,8,15" });
    await sees(page, ".badge").toContain("✓ all 2 right");
    const { name, text } = await save(page);
    const shown = await sourceOf(page);
    expect([name, text.startsWith(shown)]).toEqual(["сумма.alu", true]);
    expect(shown.split("\n", 2)).toEqual(['# task: file "сумма.json"', "# fields v1 Y2: y2 y4 y5 y30 y31 - y21"]);

    const other = await open({ isFirstVisit: true });
    await pick(other, "Open a saved file…", { [name]: text.replaceAll("\n", "\r\n") });
    await sees(other, ".badge").toContain("✓ all 2 right");
    expect([await sourceOf(other), await other.locator(".unsaved").count()]).toEqual([shown, 0]);
  });

  test("work that no file holds is marked, and the browser is asked to keep it", async () => {
    const beforeLoad = "window.asked = 0; if (navigator.storage) navigator.storage.persist = async () => ++asked > 0";
    const page = await open({ beforeLoad });
    const marks = () => page.getByRole("button", { name: "Not saved to a file" }).count();
    await setOperands(page, "1", "2");
    expect([await marks(), await page.evaluate("asked")]).toEqual([0, 0]);
    await write(page, "y21");
    await page.keyboard.type(" # more");
    expect([await marks(), await page.evaluate("asked")]).toEqual([1, 1]);
    await save(page);
    await page.reload();
    await expect.poll(() => sourceOf(page)).toContain("y21 # more");
    expect(await marks()).toBe(0);
    await chooseTask(page, "or");
    await expect.poll(marks).toBe(1);
  });

  test("clocks made by hand and text typed in Hardware outlive a reload", async () => {
    const page = await open();
    await setMode(page, "Datapath by hand");
    for (const ops of [
      ["y0", "y2"],
      ["y5", "y32", "y16", "y24"],
    ]) {
      for (const op of ops) await press(page, new RegExp(`^${op}\\b`));
      await press(page, "Step");
    }
    await press(page, "Back");
    await showTab(page, "Hardware");
    await page.getByRole("tab", { name: "Minimiser" }).click();
    await page.locator("#hardware-ones").fill("1 2 4 7");
    await page.reload();
    await expect.poll(() => page.locator("#hardware-ones").inputValue()).toBe("1 2 4 7");
    await showTab(page, "Check");
    await sees(page, ".clock-count").toBe("1/2");
    await press(page, "Step");
    // Not 97.
    await expect.poll(() => bitsOf(page, "C")).toBe("10011110");
  });

  test("a program that is in no file is deleted only after a question", async () => {
    const page = await open();
    await write(page, "y21 # моя");
    page.once("dialog", (dialog) => dialog.dismiss());
    await fileMenu(page, "Delete");
    await page.reload();
    await expect.poll(() => sourceOf(page)).toBe("y21 # моя");
  });

  test("clocks that a flipped bit drops can be brought back", async () => {
    const page = await open();
    await setMode(page, "Datapath by hand");
    for (const op of ["y29", "y31"]) {
      await press(page, new RegExp(`^${op}`));
      await page.keyboard.press("F8");
    }
    await page.keyboard.press("ControlOrMeta+F2");
    await page.locator("[data-register=D] .cell").last().click();
    await sees(page, ".notice").toContain("2 later clocks");
    await press(page, "Undo");
    await sees(page, "alu-controls").toContain("0/2");

    await press(page, /^y15/);
    await page.keyboard.press("F8");
    await press(page, "Undo");
    await sees(page, ".notice").toContain("1 later clock");
  });

  test("two tabs share what is typed in Hardware, and a file that replaces it can be undone", async () => {
    const page = await open();
    const tableOf = async (tab) => {
      await showTab(tab, "Hardware");
      await tab.getByRole("tab", { name: /^Table/ }).click();
      await tab.locator("alu-hardware select").first().selectOption({ index: 1 });
      return tab.locator("alu-hardware textarea").first();
    };
    const other = await page.context().newPage();
    await other.goto(page.url());
    const [here, there] = [await tableOf(page), await tableOf(other)];
    await there.fill("# typed there");
    await expect.poll(() => here.inputValue()).toBe("# typed there");
    await pick(page, "Open…", { "a.kiss2": "# opened" });
    await press(page, "Undo");
    await expect.poll(() => here.inputValue()).toBe("# typed there");
    await pick(page, "Open…", { "a.kiss2": "# opened" });
    await page.getByRole("button", { name: "Undo" }).waitFor();
    await here.fill("# typed since");
    await expect.poll(() => page.getByRole("button", { name: "Undo" }).count()).toBe(0);
  });
});
