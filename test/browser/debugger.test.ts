import { expect, test } from "vitest";
import { describeInBrowser } from "../support/browser.ts";
import {
  bitsOf,
  choose,
  chooseTask,
  openExample,
  press,
  programNames,
  saveFrom,
  sees,
  setMode,
  setOperands,
  showTab,
  sourceOf,
  write,
} from "../support/workbench.ts";

const WORDS = ".clock-words";

async function multiplying(open) {
  const page = await open();
  await openExample(page, /^Unsigned multiplication/);
  await setOperands(page, "200", "123");
  return page;
}

describeInBrowser("the debugger", (open) => {
  test("steps a multiplication to 200 × 123", async () => {
    const page = await multiplying(open);
    const step = page.getByRole("button", { name: "Step" });
    while (await step.isEnabled()) await step.click();
    await sees(page, WORDS).toContain("(24600), as expected");
    expect(Number.parseInt((await bitsOf(page, "C")) + (await bitsOf(page, "D")), 2)).toBe(200 * 123);
    await press(page, "Reset");
    await sees(page, ".clock-count").toMatch(/^0\//);
  });

  test("the diagram shows a clock's wires, micro-operations and shifted bits", async () => {
    const page = await open();
    await write(page, "y31\ny0, y2\ny4, y32, y18, y24; x2, 0, end\nend: y21");
    await setOperands(page, "-3", "0");
    await press(page, "Step");
    await page.keyboard.press("F8");
    await sees(page, ".signal.live").toBe("bus = 10000011");
    await page.keyboard.press("F8");
    await sees(page, WORDS).toContain("DL.C := A.DR. x2 = 1. Next: line 4.");
    const texts = (selector) => page.locator(selector).allTextContents();
    expect((await texts(".op.live text")).sort()).toEqual(["y18", "y24", "y32", "y4 A"]);
    expect(await texts(".signal.live")).toEqual(["R = 10000011", "S = 00000000", "Q = 10000011", "F = 00000111"]);
    expect(await texts(".entering text, .leaving text, .carried")).toEqual(["1", "1", "‹DR", "DL‹"]);
    expect(await texts("[data-register=C] :is(.changed text, .number)")).toEqual(["7", "1", "1", "1"]);
  });

  test("keys, conditions, the slider, edits and the last write", async () => {
    const page = await multiplying(open);
    await choose(page, "Speed and breakpoints", "Full speed");
    await choose(page, "Speed and breakpoints", "Stop on a condition…");
    await page.getByLabel("Stop when").fill("CT = 4");
    await page.keyboard.press("Enter");
    await page.keyboard.press("F9");
    await sees(page, WORDS).toContain("Stopped: CT = 4.");
    expect(await bitsOf(page, "CT")).toBe("0100");
    await press(page, "Flip bit 7 of B: 0");
    await sees(page, WORDS).toContain("B := 11111011 by hand");
    await page.keyboard.press("F7");
    await expect.poll(() => bitsOf(page, "B")).toBe("01111011");
    await press(page, "Go to the clock that last wrote B");
    await sees(page, WORDS).toContain("Clock 1, line 8: B := Bx");
    await page.locator(".token-label", { hasText: "low" }).last().click();
    await page.keyboard.press("F4");
    await sees(page, WORDS).toContain("Stopped before line 18");
    await page.getByRole("slider").press("End");
    await sees(page, WORDS).toContain("(24600), as expected");
    await page.keyboard.press("Control+F2");
    await sees(page, WORDS).toContain("After reset");
  });

  test("a bad operand or condition is explained", async () => {
    const page = await multiplying(open);
    await setOperands(page, "-5", "1");
    await sees(page, WORDS).toContain("Ax: -5 is outside 0…255");
    await page.getByLabel("Number code").selectOption("twos");
    await expect.poll(() => bitsOf(page, "Ax")).toBe("11111011");
    await choose(page, "Speed and breakpoints", "Stop on a condition…");
    await page.getByLabel("Stop when").fill("CT is 4");
    await press(page, "Add");
    await sees(page, ".notice").toContain("write one condition");
  });

  test("the trace is a table, waveforms, CSV and VCD", async () => {
    const page = await multiplying(open);
    await showTab(page, "Trace");
    await page.locator("alu-trace tbody tr").nth(2).click();
    await sees(page, "alu-trace [aria-current=true] .changed").toBe("11001000");
    const csv = await saveFrom(page, "Save the trace", "Save as CSV");
    expect(csv.text.trim().split("\r\n").at(-1)).toContain("0b01100000,0b00011000");
    const vcd = await saveFrom(page, "Save the trace", "Save as VCD");
    expect([vcd.name, vcd.text.includes("$enddefinitions")]).toEqual(["mul-unsigned.vcd", true]);
    await press(page, "Waveforms");
    expect([...new Set(await page.locator("[data-wave=B] text").allTextContents())]).toEqual(["00", "7b"]);
  });

  test("an endless loop can be paused, run out and fixed", async () => {
    const page = await open();
    await write(page, "L: y23; 1, 0, L");
    await showTab(page, "Trace");
    await press(page, "Run");
    await press(page, "Pause");
    await choose(page, "Speed and breakpoints", "Full speed");
    await press(page, "Run");
    await sees(page, WORDS).toContain("No halt in 10,000 clocks");
    await write(page, "y21");
    await sees(page, ".clock-count").toBe("0/1");
  });

  test("the datapath by hand refuses a conflict, and its clocks become a program", async () => {
    const page = await open();
    await setMode(page, "Datapath by hand");
    for (const op of ["y0", "y2", "y1"]) await press(page, new RegExp(`^${op}\\b`));
    await sees(page, WORDS).toContain("Refused: y0 and y1 can never share a clock: both drive the bus");
    await press(page, "Step");
    for (const op of ["y5", "y32", "y16", "y24"]) await press(page, new RegExp(`^${op}\\b`));
    await press(page, "Step");
    await expect.poll(() => bitsOf(page, "C")).toBe("10011110");
    await setMode(page, "Clocks to source");
    await expect.poll(() => sourceOf(page)).toBe("y0, y2\ny5, y32, y16, y24\ny21\n");
    await chooseTask(page, "not");
    await sees(page, ".badge").toContain("✓ all 65,536 right");
  });

  test("the control unit alone runs an abstract program on conditions set by hand", async () => {
    const page = await open();
    await setMode(page, "Control unit alone");
    await write(page, "wait: y2; x3, 1, wait\ny21");
    await sees(page, ".problems").toContain("No errors");
    await press(page, "Step");
    await sees(page, WORDS).toContain("y2. x3 = 0. Next: line 1.");
    await press(page, "x3=0");
    await press(page, "Step");
    await sees(page, "[data-register=address]").toBe("0000001 (1)");
  });

  test("control memory is filled bit by bit in a copy, and becomes source", async () => {
    const page = await open();
    await write(page, "y0, y2");
    await showTab(page, "Memory");
    for (const bit of [0, 1, 2]) await press(page, `Word 1, Y1, bit ${bit}: 0`);
    await sees(page, "alu-memory tbody tr:nth-child(2)").toMatch(/y21\s+stop/);
    await sees(page, ".clock-count").toBe("0/2");
    for (const bit of [1, 2]) await press(page, `Word 1, Y2, bit ${bit}: 0`);
    await sees(page, "alu-memory .bad").toContain("field Y2 has no micro-operation with code 110");
    await press(page, "Word 1, Y2, bit 1: 1");
    await press(page, "Convert to source");
    await expect.poll(() => sourceOf(page)).toBe("y0, y2\ny30, y21\n");
    const name = "add-sign-magnitude";
    expect(await programNames(page)).toEqual([name, `${name} (bits)`, `${name} (source)`]);
  });

  test("the field table is validated, applied and reset", async () => {
    const page = await open();
    await write(page, "y26, y32, y16, y24\ny21");
    await sees(page, ".problems").toContain("both need field Y1");
    await showTab(page, "Field table");
    await page.getByLabel("Y2 110").selectOption("y2");
    await sees(page, "alu-fields .bad").toContain("y2 appears twice in field Y2");
    expect(await page.getByLabel("Y2 110").inputValue()).toBe("");
    await page.getByLabel("Y2 110").selectOption("y24");
    await sees(page, ".clock-count").toBe("0/2");
    await page.getByLabel("Y5 111").selectOption("");
    await sees(page, "alu-fields .warn").toContain("y20");
    await press(page, "Reset to default");
    await sees(page, ".problems").toContain("both need field Y1");
    await press(page, "Undo");
    await sees(page, ".clock-count").toBe("0/2");
  });
});
