// All that the release tests and the recorder know of the page's layout. When the layout changes, change only this.

/** Controls are found by role and name, in either language. */
const CONTROLS = {
  programs: ["combobox", /^(Program|Программа)$/],
  tasks: ["combobox", /^(Task|Задание)$/],
  code: ["combobox", /^(Number code|Код чисел)$/],
  ax: ["textbox", /^Ax$/],
  bx: ["textbox", /^Bx$/],
  editor: ["textbox", /^(Microprogram|Микропрограмма)$/],
  language: ["button", /^(EN|RU)$/],
  theme: ["button", /^(Theme|Тема)$/],
  meanings: ["button", /^:=/],
};

/** For what has no role and name to tell it by. */
const SELECTORS = {
  lines: ".cm-line",
  meanings: ".cm-line[data-meaning]",
  settledVerdict: ".badge[aria-busy=false]",
  fieldRows: "alu-fields tbody tr",
  memoryRows: "alu-memory tbody tr",
  tab: (panel) => `#panel-${panel}`,
  bits: (register) => `[data-register=${register}] .cell text`,
  memoryBit: (address, bit) => `[data-address="${address}"][data-bit="${bit}"]`,
};

const VERDICT_OF_SIGN = { "✓": "pass", "✗": "fail", "⚠": "error" };

function control(page, which) {
  const [role, name] = CONTROLS[which];
  return page.getByRole(role, { name });
}

const chosenOption = (page, list) => control(page, list).locator("option:checked");
const showPanel = (page, panel) => page.locator(SELECTORS.tab(panel)).dispatchEvent("click");
const textsOf = (page, selector) => page.locator(selector).allTextContents();

// What the page shows.

export const programNames = (page) => control(page, "programs").locator("option").allTextContents();
export const problemsShown = (page) => page.getByRole("alert").allTextContents();

const nameShown = (page) => chosenOption(page, "programs").textContent();
const bitsShown = async (page, register) => (await textsOf(page, SELECTORS.bits(register))).join("");

async function taskShown(page) {
  const chosen = chosenOption(page, "tasks");
  const id = await chosen.getAttribute("value");
  return id === "file" ? await chosen.textContent() : id || null;
}

/** Null without a task, and while the check is running. */
async function verdictShown(page) {
  const [badge] = await textsOf(page, SELECTORS.settledVerdict);
  if (!badge) return null;
  const [sign, ...score] = badge.replace(/[\s,]/g, "");
  return { verdict: VERDICT_OF_SIGN[sign], score: score.join("") };
}

async function fieldsShown(page) {
  await showPanel(page, "fields");
  const opsOfRows = (rows) =>
    rows.map((row) => Array.from(row.querySelectorAll("select"), ({ value }) => value || null));
  return page.locator(SELECTORS.fieldRows).evaluateAll(opsOfRows);
}

/** Control memory up to its last word that is not zero. */
async function wordsShown(page) {
  await showPanel(page, "memory");
  const bitsOfRows = (rows) =>
    rows.map((row) => Array.from(row.querySelectorAll("[data-bit]"), (bit) => bit.textContent));
  const rows = await page.locator(SELECTORS.memoryRows).evaluateAll(bitsOfRows);
  const words = rows.map((bits) => Number.parseInt(bits.join(""), 2));
  return words.slice(0, words.findLastIndex(Boolean) + 1);
}

/** A program filled by hand is its words. The text that is spelled out from them is free to change. */
export async function programShown(page, { isFilledByHand }) {
  const lines = await textsOf(page, SELECTORS.lines);
  return {
    name: await nameShown(page),
    ...(isFilledByHand ? { words: await wordsShown(page) } : { text: lines.join("\n") }),
    ax: await control(page, "ax").inputValue(),
    bx: await control(page, "bx").inputValue(),
    axBits: await bitsShown(page, "Ax"),
    bxBits: await bitsShown(page, "Bx"),
    code: await control(page, "code").inputValue(),
    task: await taskShown(page),
    fields: await fieldsShown(page),
    check: await verdictShown(page),
  };
}

export async function settingsShown(page) {
  return {
    program: await nameShown(page),
    language: await page.locator("html").getAttribute("lang"),
    theme: await page.locator("html").getAttribute("data-theme"),
    meanings: (await page.locator(SELECTORS.meanings).count()) > 0,
  };
}

/** Sorted, since a browser lists the keys in no fixed order. */
export function storageOf(page) {
  return page.evaluate(() => {
    const sorted = (storage) => Object.fromEntries(Object.entries(storage).sort());
    return { local: sorted(localStorage), session: sorted(sessionStorage) };
  });
}

// What a user does.

export const openProgram = (page, name) => control(page, "programs").selectOption({ label: name });

// The rest serves only the recorder, and all but `toggle` need the page in English.

export const toggle = (page, setting) => control(page, setting).click();
export const chooseTask = (page, id) => control(page, "tasks").selectOption(id);

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

async function pickFiles(page, button, paths) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, button)]);
  await chooser.setFiles(paths);
}

export const openFile = (page, path) => pickFiles(page, "Open", [path]);
export const openTaskFiles = (page, paths) => pickFiles(page, "Task file…", paths);

export async function openExample(page, title) {
  await press(page, "Examples ▾");
  await page.getByRole("button", { name: title }).click();
}

export async function typeProgram(page, source) {
  await press(page, "New");
  await control(page, "editor").click();
  await page.keyboard.insertText(source);
}

export async function rename(page, name) {
  page.once("dialog", (dialog) => dialog.accept(name));
  await press(page, "Rename");
}

export async function setOperands(page, ax, bx, code) {
  await control(page, "code").selectOption(code);
  await control(page, "ax").fill(ax);
  await control(page, "bx").fill(bx);
}

export async function chooseBase(page, base) {
  await showPanel(page, "check");
  await page.getByLabel("Read bare digits as").selectOption(String(base));
}

export async function flipBit(page, address, bit) {
  await showPanel(page, "memory");
  await page.locator(SELECTORS.memoryBit(address, bit)).click();
}

/** `cell` is a field and a code, such as "Y2 111". */
export async function assignField(page, cell, op) {
  await showPanel(page, "fields");
  await page.getByLabel(cell).selectOption(op);
}

/** `what` is "source", "image" or "fields". */
export async function save(page, what, path) {
  const places = { source: ["check", "Save"], image: ["memory", "↓ hex"], fields: ["fields", "↓ JSON"] };
  const [panel, button] = places[what];
  await showPanel(page, panel);
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  await download.saveAs(path);
}

export async function shareLink(page) {
  await press(page, "Share");
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.keyboard.press("Escape");
  return link;
}
