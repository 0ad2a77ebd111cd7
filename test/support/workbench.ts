import { expect } from "vitest";
import { downloadOf } from "./browser.ts";

// What a user does and sees on the page.

export const press = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" }).click();
export const sees = (page, selector) => expect.poll(() => page.locator(selector).first().textContent());
export const bitsOf = async (page, name) =>
  (await page.locator(`[data-register=${name}] .cell text`).allTextContents()).join("");
export const sourceOf = async (page) =>
  (await page.locator(".cm-placeholder").count()) ? "" : (await page.locator(".cm-line").allTextContents()).join("\n");
export const programNames = (page) => page.locator(".programs option").allTextContents();

export async function write(page, source) {
  await page.locator(".cm-content").click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(source);
}

export async function setOperands(page, ax, bx) {
  await page.getByRole("textbox", { name: "Ax" }).fill(ax);
  await page.getByRole("textbox", { name: "Bx" }).fill(bx);
}

/** `menu` and `item` are a whole name or a pattern. */
export async function choose(page, menu, item) {
  await press(page, menu);
  const named = { name: item, exact: typeof item === "string" };
  await page.getByRole("menuitem", named).or(page.getByRole("menuitemcheckbox", named)).click();
}

export const fileMenu = (page, item) => choose(page, /^(File|Файл)$/, item);
export const setMode = (page, mode) => choose(page, /^(Mode|Режим)/, mode);

/** A panel that has no tab is under More. */
export async function showTab(page, name) {
  const tab = page.locator(".panel-bar").getByRole("tab", { name });
  await page.locator(".panel-bar").waitFor();
  if (await tab.count()) await tab.click();
  else await choose(page, /^(More|Ещё)$/, new RegExp(`^${name}`));
}

export async function chooseTask(page, id) {
  await page.locator("header .task").click();
  await page.locator(`dialog [data-id="${id}"]`).click();
}

export const taskOf = (page) => page.locator("header .task").getAttribute("data-task");

export async function openExample(page, title) {
  await fileMenu(page, /^(Examples|Примеры)/);
  await press(page, title);
}

export const save = (page) => downloadOf(page, { click: () => page.keyboard.press("ControlOrMeta+s") });
export const saveFrom = (page, menu, item) => downloadOf(page, { click: () => choose(page, menu, item) });

export const openFiles = (page, files) => pickWith(page, () => fileMenu(page, /^(Open|Открыть)/), files);

export async function openTaskFiles(page, files) {
  await page.locator("header .task").click();
  await pick(page, /^(Task file|Файл задания)…/, files);
}

export const pick = (page, button, files) => pickWith(page, () => press(page, button), files);

/** `files` maps names to text or bytes. */
async function pickWith(page, openChooser, files) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), openChooser()]);
  await chooser.setFiles(
    Object.entries(files).map(([name, content]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) })),
  );
}

export async function drop(page, selector, files) {
  const dataTransfer = await page.evaluateHandle(
    (entries) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of entries) transfer.items.add(new File([Uint8Array.from(bytes)], name));
      return transfer;
    },
    Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]),
  );
  await page.dispatchEvent(selector, "drop", { dataTransfer });
}
