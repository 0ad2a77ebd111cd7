import { expect } from "vitest";

// What a user does and sees on the page.

export const press = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" }).click();
export const showTab = (page, name) => page.getByRole("tab", { name }).click();
export const sees = (page, selector) => expect.poll(() => page.locator(selector).first().textContent());
export const bitsOf = async (page, name) =>
  (await page.locator(`[data-register=${name}] .cell text`).allTextContents()).join("");
export const sourceOf = async (page) => (await page.locator(".cm-line").allTextContents()).join("\n");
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

export async function openExample(page, title) {
  await press(page, "Examples ▾");
  await press(page, title);
}

/** `files` maps names to text or bytes. */
export async function pick(page, button, files) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, button)]);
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
