import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { describeInBrowser } from "../support/browser.ts";
import { dist } from "../support/cli.ts";
import { host } from "../support/host.ts";

const PAGES = ["index.html", "alu1.html"];
const MODULE_TAG = /<script type="module"[^>]*>/;

/** Keeps the errors that these tests cause from failing them, and notes any use of storage. */
const WATCH = `
  addEventListener("error", (event) => event.preventDefault());
  const storage = localStorage;
  Object.defineProperty(window, "localStorage", { get: () => ((window.usedStorage = true), storage) });`;

const WITHOUT = {
  findLast: "delete Array.prototype.findLast",
  inert: "delete HTMLElement.prototype.inert",
  dialogs: "delete HTMLDialogElement.prototype.showModal",
  "dvh units": "CSS.supports = () => false",
  "the CSS object": "delete window.CSS",
};

async function expectMessage(page) {
  const text = await page.locator("body").innerText();
  const browsers = "Chrome 109, Edge 109, Firefox 115, Safari 16.4";
  expect(text.trim().split(/\n+/)).toEqual([
    expect.stringMatching(`^This browser is too old.*${browsers}`),
    expect.stringMatching(`^Этот браузер слишком старый.*${browsers}`),
  ]);
  expect(await page.evaluate(() => window.usedStorage)).toBeUndefined();
}

async function expectWorkbench(page) {
  await page.getByRole("button", { name: "Step", exact: true }).waitFor();
  expect(await page.getByText("too old").count()).toBe(0);
  expect(await page.evaluate(() => window.usedStorage)).toBe(true);
}

describeInBrowser("old browsers", (open) => {
  const visit = async (name, { change = "", ...hosting } = {}) =>
    open({ url: await host(name, hosting), beforeLoad: `${WATCH}\n${change}` });

  test.each(Object.keys(WITHOUT))("a browser without %s gets the message, and nothing runs", async (feature) => {
    await expectMessage(await visit("index.html", { change: WITHOUT[feature] }));
  });

  test("the single file has the message too", async () => {
    await expectMessage(await visit("alu1.html", { change: WITHOUT.findLast }));
  });

  test.each(PAGES)("%s needs no module to show the message", async (name) => {
    const edit = (text) => text.replace(MODULE_TAG, '<script type="unknown">');
    await expectMessage(await visit(name, { edit, change: "delete HTMLScriptElement.prototype.noModule" }));
  });

  test.each(PAGES)("%s shows the message if its code cannot be parsed", async (name) => {
    const edit = (text) => text.replace("customElements.define", "customElements.#@define");
    await expectMessage(await visit(name, { edit }));
  });

  test("a broken script of the host's own brings no message", async () => {
    const edit = (text, name) => (name === "index.html" ? text.replace("</body>", "<script>(</script></body>") : text);
    await expectWorkbench(await visit("index.html", { edit }));
  });

  test("a policy against inline scripts neither brings the message nor hides it", async () => {
    const headers = { "content-security-policy": "script-src 'self'" };
    await expectWorkbench(await visit("index.html", { headers }));
    await expectMessage(await visit("index.html", { headers, change: WITHOUT.findLast }));
  });

  test("the single file runs under a policy that allows its module and blocks the check", async () => {
    const [, afterTag] = readFileSync(join(dist, "page/alu1.html"), "utf8").split(MODULE_TAG);
    // The browser hashes what its parser gives, and dagre has a NUL in a string.
    const code = afterTag.split("</script>")[0].replaceAll("\0", "\ufffd");
    const hash = createHash("sha256").update(code).digest("base64");
    const headers = { "content-security-policy": `script-src 'sha256-${hash}'` };
    await expectWorkbench(await visit("alu1.html", { headers }));
  });
});
