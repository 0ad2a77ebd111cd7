// Works in the released page as a student would, and keeps what the page stored and what it showed.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { findTool } from "../../../scripts/system-tools.js";
import * as user from "../support/page.js";

/** There is no record yet to wait for, so give the page time to read a file or to check a program. */
const SETTLING_MS = 1500;
const settle = (page) => page.waitForTimeout(SETTLING_MS);

/** The page makes a program's id from the time and a random number. Both are fixed, so that a record repeats. */
const START_TIME_MS = Date.UTC(2025, 0, 1);
const MINUTE_MS = 60_000;

/** Runs in the page before its scripts. It is the "minimal standard" generator of Park and Miller. */
function seedRandom() {
  const modulus = 2 ** 31 - 1;
  let state = 1;
  Math.random = () => {
    state = (state * 16_807) % modulus;
    return state / modulus;
  };
}

const ENGLISH_AND_LIGHT = { locale: "en-US", colorScheme: "light" };
const RUSSIAN_AND_DARK = { locale: "ru-RU", colorScheme: "dark" };

const CYRILLIC_NAME = "Лаб. №1 «сумма» <Первов> ✓";
const LAB_NAME = "вариант 17";

/** A new program inherits the task and field table of the open one, so those with a field table come last. */
function programKinds(page, inputs) {
  const input = (name) => join(inputs, name);
  const open = async (name) => {
    await user.openFile(page, input(name));
    await settle(page);
  };
  const openTask = async (...names) => {
    await user.openTaskFiles(page, names.map(input));
    await settle(page);
  };
  return {
    "a worked example with its built-in task": async () => {
      await user.openExample(page, /^Unsigned multiplication/);
      await user.setOperands(page, "200", "0x7b", "unsigned");
    },
    "typed source with a Cyrillic name and no task": async () => {
      await user.typeProgram(page, `# Проверка: "ёж" \\ <b> 🙂\n\n\t${readFileSync(input("sum.alu"), "utf8")}`);
      await user.chooseTask(page, "");
      await user.rename(page, CYRILLIC_NAME);
      await user.setOperands(page, "-97", "0001 0001", "sign-magnitude");
    },
    "a lab variant whose operands have their own codes": async () => {
      await open("text/windows-1251.alu");
      await user.chooseTask(page, "lab1:17");
      await user.rename(page, LAB_NAME);
      await user.setOperands(page, "-5", "-3", "ones");
    },
    "unfinished source and operands": async () => {
      await open("syntax-errors.alu");
      await user.chooseTask(page, "sub:ones");
      await user.setOperands(page, "12x", "", "ones");
    },
    "words filled by hand": async () => {
      await open("examples/add-twos.alu");
      await user.flipBit(page, 2, 0);
      await user.flipBit(page, 5, 25);
      await user.setOperands(page, "-127", "61h", "twos");
    },
    "words from an image": async () => {
      await open("written/mul.hex");
      await user.chooseTask(page, "mul:unsigned");
    },
    "bare dumps in binary": async () => {
      await open("sum.alu");
      await openTask("dumps/bare.csv");
      await user.chooseBase(page, 2);
    },
    "bare dumps in decimal": async () => {
      await open("no-carry-reset.alu");
      await user.chooseBase(page, 10);
    },
    "signed dumps, read in the program's code": async () => {
      await open("text/pasted.alu");
      await user.setOperands(page, "1", "2", "twos");
      await openTask("dumps/signed.tsv");
    },
    "a task file with rules": async () => {
      await open("sum-in-d.alu");
      await openTask("tasks/result.json");
    },
    "a task file with dumps and a field table, in Windows-1251": async () => {
      await open("own-fields.alu");
      await user.rename(page, "по заданию");
      await openTask("tasks/задание.json", "tasks/дампы.csv", "tasks/поля.json");
    },
    "a field table of one's own": async () => {
      await open("own-fields.alu");
      await user.chooseTask(page, "add:unsigned");
      await user.assignField(page, "Y2 111", "y21");
      await user.assignField(page, "Y1 111", "");
      await user.save(page, "fields", input("written/page-fields.json"));
      await user.save(page, "source", input("written/page.alu"));
      await user.save(page, "image", input("written/page.hex"));
    },
    "words under a field table of one's own": () => open("written/page.hex"),
  };
}

async function recordPrograms(page, inputs) {
  const programs = [];
  for (const [kind, make] of Object.entries(programKinds(page, inputs))) {
    await page.clock.setFixedTime(START_TIME_MS + (programs.length + 1) * MINUTE_MS);
    await make();
    await settle(page);
    const isFilledByHand = kind.startsWith("words");
    const shown = await user.programShown(page, { isFilledByHand });
    const fragment = new URL(await user.shareLink(page)).hash;
    programs.push({ kind, isFilledByHand, fragment, shown });
  }
  return programs;
}

function onlySettings(entries) {
  return Object.fromEntries(Object.entries(entries).filter(([key]) => key.startsWith("alu1.settings.")));
}

/** `browser` is to prefer the opposite of the settings, so that a setting that is lost shows. */
async function settingsOf(page, kind, browser) {
  await settle(page);
  const { local, session } = await user.storageOf(page);
  const shown = await user.settingsShown(page);
  return { kind, browser, local: onlySettings(local), session: onlySettings(session), shown };
}

async function toggleAll(page) {
  for (const setting of ["theme", "meanings", "language"]) await user.toggle(page, setting);
}

async function recordSettings(page) {
  await user.openProgram(page, CYRILLIC_NAME);
  await toggleAll(page);
  const russian = await settingsOf(page, "Russian, dark, without meanings", ENGLISH_AND_LIGHT);

  const otherTab = await page.context().newPage();
  await otherTab.goto(page.url());
  await user.openProgram(otherTab, LAB_NAME);
  await toggleAll(otherTab);
  const english = await settingsOf(otherTab, "English, light, with meanings", RUSSIAN_AND_DARK);
  const ownTab = await settingsOf(page, "a tab's own, after another tab chose others", ENGLISH_AND_LIGHT);

  // A browser that was closed has only its local storage.
  return [{ ...russian, session: {} }, { ...english, session: {} }, ownTab];
}

export async function recordBrowser(bin, inputs) {
  const browser = await chromium.launch({ executablePath: findTool("browser") });
  const server = spawn(process.execPath, [bin, "serve", "--port", "0"]);
  try {
    const [greeting] = await once(server.stdout, "data");
    const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, ...ENGLISH_AND_LIGHT });
    await context.addInitScript(seedRandom);
    await context.clock.setFixedTime(START_TIME_MS);
    const page = await context.newPage();
    await page.goto(/http\S+/.exec(greeting)[0]);
    await user.leaveStartPage(page);
    const programs = await recordPrograms(page, inputs);
    const storage = await user.storageOf(page);
    return { storage, programs, settings: await recordSettings(page) };
  } finally {
    server.kill();
    await browser.close();
  }
}
