import { expect, test } from "vitest";
import { describeInBrowser } from "../support/browser.ts";
import { fixture } from "../support/programs.ts";
import {
  bitsOf,
  chooseTask,
  drop,
  openFiles,
  openTaskFiles,
  press,
  saveFrom,
  sees,
  showTab,
  sourceOf,
  write,
} from "../support/workbench.ts";

const OR = "y0, y2\ny1, y3\ny4, y6, y12, y16, y24\ny21";
const inputs = JSON.parse(fixture("inputs/expected.json"));

describeInBrowser("the check", (open) => {
  test("a failure is counted, mapped and loaded into the debugger", async () => {
    const page = await open();
    await sees(page, ".badge").toContain("✓ all 49,280 right");
    await write(page, OR);
    await chooseTask(page, "xor");
    // OR equals XOR where no bit is set in both: three choices for each of eight bits.
    await sees(page, ".badge").toContain(`✗ ${(4 ** 8 - 3 ** 8).toLocaleString("en")} of 65,536 wrong`);
    await page.locator(".counterexamples button").first().click();
    expect([await bitsOf(page, "Ax"), await bitsOf(page, "Bx")]).toEqual(["00000001", "00000001"]);

    await press(page, "Taller");
    const plot = page.locator(".plot");
    const { width } = await plot.boundingBox();
    await plot.click({ position: { x: width - 2, y: 2 } });
    // A pixel is about a pair, so the keys make sure of the corner.
    for (const key of ["Shift+ArrowRight", "Shift+ArrowUp"]) await plot.press(key);
    await sees(page, "alu-map output").toBe("Ax = 255Bx = 255wrong");
    await plot.press("Shift+ArrowLeft");
    await plot.press("Enter");
    await expect.poll(() => page.getByRole("textbox", { name: "Ax" }).inputValue()).toBe("239");
    const [wrong, right] = await page
      .locator("canvas")
      .evaluate((canvas) => [255, 0].map((x) => canvas.getContext("2d").getImageData(x, 0, 1, 1).data[1]));
    expect(right - wrong).toBeGreaterThan(100);
  });

  test("a variant sets the codes and operands; loops and dead branches are named", async () => {
    const page = await open();
    await chooseTask(page, "lab1:14");
    await sees(page, "alu-task").toContain("Lab 1, variant 14");
    await page.getByRole("textbox", { name: "Bx" }).fill("-1");
    await page.getByRole("textbox", { name: "Ax" }).fill("-1");
    expect([await bitsOf(page, "Ax"), await bitsOf(page, "Bx")]).toEqual(["10000001", "11111110"]);
    await showTab(page, "Check");
    await write(page, "y22\nL: ; x4, 1, L\ny21");
    await sees(page, ".verdict").toMatch(/loops on line 2[\s\S]*cut short/);
    await write(page, "y22; x4, 0, far\ny21\nfar: y21");
    await sees(page, ".verdict").toMatch(/no case reaches:\s+3[\s\S]*never taken:\s+1/);
  });

  test("files as people save them give the words and verdict of the clean ones", async () => {
    const page = await open();
    await showTab(page, "Memory");
    for (const name of inputs.sources.files) {
      await openFiles(page, { [name]: fixture(`inputs/${name}`) });
      await sees(page, ".programs :checked").toBe(name.replace(/\.\w+$/, ""));
      const { text } = await saveFrom(page, "Control memory", "Save as .hex");
      expect(
        text
          .trim()
          .split("\n")
          .map((word) => Number.parseInt(word, 16)),
      ).toEqual(inputs.sources.words);
    }
    await page.getByLabel("Number code").selectOption("unsigned");
    for (const name of inputs.dumps.files) {
      await drop(page, "alu-panels", { [name]: fixture(`inputs/${name}`) });
      await sees(page, "header .task").toBe(name);
      await sees(page, ".badge").toContain("✓ all 3 right");
    }
    await drop(page, ".cm-content", { "lab.rtf": "{\\rtf1\\ansi y21}" });
    await sees(page, ".notice").toContain("lab.rtf: this is an RTF document");
    expect(await sourceOf(page)).not.toContain("rtf");
  });

  test("a task file brings its rules and its dumps, and asks for what is unclear", async () => {
    const page = await open();
    await write(page, OR);
    const files = { "task.json": '{"dumps": "d.csv", "maxWords": 3}', "d.csv": "Ax,Bx,C\n10,1,11" };
    await openTaskFiles(page, { "task.json": files["task.json"] });
    await sees(page, ".notice").toContain("names the file d.csv");
    await sees(page, "header .task").toContain("Addition");
    await openTaskFiles(page, files);
    await page.getByLabel("Read bare digits as").selectOption("binary");
    await sees(page, ".verdict").toMatch(/Right in 1 of 1 case[\s\S]*4 words; the task allows 3/);
    await page.reload();
    await sees(page, ".verdict").toContain("the task allows 3");
  });
});
