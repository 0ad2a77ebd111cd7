import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { findTool } from "../../scripts/system-tools.js";
import { example, ms, print, withBaseline } from "./support.ts";

const EDITS = 21;
const IDLE = ["y14", "y15", "y22", "y23", "y28", "y29", "y30", "y31"];
const DIVISION = example("div-restoring");
const PROGRAMS = [
  ["addition", "add:sign-magnitude", example("add-sign-magnitude")],
  ["multiplication", "mul:unsigned", example("mul-unsigned")],
  ["division", "div:unsigned", DIVISION],
  ["wrong division", "div:unsigned", DIVISION.replace("x4, 1, loop", "x4, 0, loop")],
  ["endless division", "div:unsigned", DIVISION.replace("x4, 1, loop", "1, 0, loop")],
];

async function verdictTime(page, source) {
  await page.keyboard.press("ControlOrMeta+a");
  await page.evaluate(() => performance.clearMeasures("verdict"));
  await page.keyboard.insertText(source);
  // Polling would take a core from the worker that is being timed.
  await page.waitForTimeout(500);
  const time = await page.waitForFunction(() => performance.getEntriesByName("verdict")[0]?.duration);
  return time.jsonValue();
}

async function timesOfEdits(page, task, source) {
  await page.locator("header .task").click();
  await page.locator(`dialog [data-id="${task}"]`).click();
  await page.getByRole("tab", { name: "Check" }).click();
  await page.locator(".cm-content").click();
  const times = [];
  // Each edit gives other words, so each is compiled afresh.
  for (let edit = 0; edit < EDITS; edit++)
    times.push(await verdictTime(page, `${IDLE[edit >> 3]}\n${IDLE[edit & 7]}\n${source}`));
  return times.sort((a, b) => a - b);
}

export function benchPage(file) {
  return withBaseline(async (runBaseline) => {
    const executablePath = findTool("browser");
    if (!executablePath) throw new Error("The page benchmark needs Chrome or Chromium, on PATH or in CHROME_PATH.");
    const baseline = runBaseline(DIVISION).ms;
    const browser = await chromium.launch({ executablePath });
    try {
      const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: "en-US" });
      await page.goto(pathToFileURL(file).href);
      await page.getByRole("button", { name: "Open an example" }).click();
      const rows = [];
      for (const [name, task, source] of PROGRAMS) {
        const times = await timesOfEdits(page, task, source);
        const median = times[EDITS >> 1];
        const badge = (await page.locator(".badge").first().textContent()).trim();
        rows.push([name, badge, ms(median), ms(times.at(-1)), (median / baseline).toFixed(2)]);
      }
      print(`Assembly to verdict in Chromium ${browser.version()} (C baseline of division: ${ms(baseline)})`, [
        ["program", "verdict", "median", "worst", "median / baseline"],
        ...rows,
      ]);
    } finally {
      await browser.close();
    }
  });
}
