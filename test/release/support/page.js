// All that the release tests and the recorder know of the page's layout. When the layout changes, change only this.

/** Controls are found by role and name, in either language. */
const CONTROLS = {
  programs: ["combobox", /^(Program|Программа)$/],
  task: ["button", /^(Task|Задание):/],
  code: ["combobox", /^(Number code|Код чисел)$/],
  ax: ["textbox", /^Ax$/],
  bx: ["textbox", /^Bx$/],
  editor: ["textbox", /^(Microprogram|Микропрограмма)$/],
  language: ["button", /^(EN|RU)$/],
  theme: ["button", /^(Theme|Тема)$/],
  fileMenu: ["button", /^(File|Файл)$/],
  editMenu: ["button", /^(Edit|Правка)$/],
  moreMenu: ["button", /^(More|Ещё)$/],
  memoryMenu: ["button", /^Control memory$/],
  meanings: ["menuitemcheckbox", /./],
  fields: ["menuitem", /^(Field table|Кодирование)/],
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

function control(page, which) {
  const [role, name] = CONTROLS[which];
  return page.getByRole(role, { name });
}

const chosenOption = (page, list) => control(page, list).locator("option:checked");
const textsOf = (page, selector) => page.locator(selector).allTextContents();

async function showPanel(page, panel) {
  const tab = page.locator(SELECTORS.tab(panel));
  if (await tab.count()) return tab.dispatchEvent("click");
  await control(page, "moreMenu").dispatchEvent("click");
  await control(page, panel).dispatchEvent("click");
}

// What the page shows.

export const programNames = (page) => control(page, "programs").locator("option").allTextContents();
export const problemsShown = (page) => page.getByRole("alert").allTextContents();

const nameShown = (page) => chosenOption(page, "programs").textContent();
const bitsShown = async (page, register) => (await textsOf(page, SELECTORS.bits(register))).join("");

async function taskShown(page) {
  const button = control(page, "task");
  const title = (await button.textContent()).trim();
  return (await button.getAttribute("data-task")) ?? (/^(No task|Без задания)$/.test(title) ? null : title);
}

/** Null without a task, and while the check is running. */
async function verdictShown(page) {
  const [badge] = await textsOf(page, SELECTORS.settledVerdict);
  if (!badge) return null;
  // The score is the cases that are right, out of all. The badge gives all of them, after those that are wrong.
  const counts = badge.replace(/(?<=\d)[\s,](?=\d)/g, "").match(/\d+/g) ?? [];
  const [cases, failed = 0] = counts.map(Number).reverse();
  if (cases === undefined) return { verdict: "error", score: "" };
  return { verdict: badge.includes("✓") ? "pass" : "fail", score: `${cases - failed}/${cases}` };
}

async function fieldsShown(page) {
  await showPanel(page, "fields");
  const opsOfRows = (rows) =>
    rows.map((row) => Array.from(row.querySelectorAll("select"), ({ value }) => value || null));
  // A row is a code, and a column a field.
  const rows = await page.locator(SELECTORS.fieldRows).evaluateAll(opsOfRows);
  await showPanel(page, "check");
  return rows[0]?.map((_, field) => rows.map((ops) => ops[field]));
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

export async function toggle(page, setting) {
  if (setting === "meanings") await control(page, "editMenu").click();
  await control(page, setting).click();
}

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

async function choose(page, menu, name) {
  await control(page, menu).click();
  await page.getByRole("menuitem", { name, exact: true }).click();
}

export const leaveStartPage = (page) => press(page, "Open an example");

export async function chooseTask(page, id) {
  await control(page, "task").click();
  if (id) await page.locator(`dialog [data-id="${id}"]`).click();
  else await press(page, "No task");
}

async function pickFiles(page, openChooser, paths) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), openChooser()]);
  await chooser.setFiles(paths);
}

export const openFile = (page, path) => pickFiles(page, () => choose(page, "fileMenu", "Open…"), [path]);

export async function openTaskFiles(page, paths) {
  await control(page, "task").click();
  await pickFiles(page, () => press(page, "Task file…"), paths);
}

export async function openExample(page, title) {
  await choose(page, "fileMenu", "Examples…");
  await page.getByRole("dialog").getByRole("button", { name: title }).click();
}

export async function typeProgram(page, source) {
  await choose(page, "fileMenu", "New");
  await control(page, "editor").click();
  await page.keyboard.insertText(source);
}

export async function rename(page, name) {
  page.once("dialog", (dialog) => dialog.accept(name));
  await choose(page, "fileMenu", "Rename…");
}

export async function setOperands(page, ax, bx, code) {
  await control(page, "code").selectOption(code);
  await control(page, "ax").fill(ax);
  await control(page, "bx").fill(bx);
}

export async function chooseBase(page, base) {
  await showPanel(page, "task");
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
  const ways = {
    source: ["check", () => choose(page, "fileMenu", "Save to a file")],
    image: ["memory", () => choose(page, "memoryMenu", "Save as .hex")],
    fields: ["fields", () => press(page, "↓ JSON")],
  };
  const [panel, act] = ways[what];
  await showPanel(page, panel);
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  await download.saveAs(path);
}

export async function shareLink(page) {
  await choose(page, "fileMenu", "Share a link…");
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.keyboard.press("Escape");
  return link;
}
