import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { expect, test } from "vitest";
import { oldBrowsers } from "../../scripts/plugins/old-browsers.js";
import { buildProject } from "../support/build.ts";
import { dist, scratch } from "../support/cli.ts";

const PAGE = '<html><head><script type="module" src="/main.js"></script></head><body></body></html>';

test("scripts, workers and styles are compiled for the oldest browsers", async () => {
  // Chrome has had the flag `v` and nested rules since 112.
  const files = {
    "index.html": PAGE,
    "main.js": 'import "./main.css"; import Thread from "./thread.js?worker&inline"; new Thread(/inPage/v);',
    "thread.js": "postMessage(/inWorker/v);",
    "main.css": ".outer { color: red; .inner { color: blue } }",
  };
  const folder = join(await buildProject(files, { plugins: [oldBrowsers()] }), "assets");
  const built = readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"));
  for (const form of [/RegExp\(.inPage/, /RegExp\(.inWorker/, /\.outer \.inner/]) expect(built.join()).toMatch(form);
});

test("every entry finds the check, from any folder", async () => {
  const pages = ["index.html", "other/index.html"];
  const root = scratch({ "main.js": "console.log(1);", ...Object.fromEntries(pages.map((page) => [page, PAGE])) });
  const rolldownOptions = { input: pages.map((page) => join(root, page)) };
  await build({ root, configFile: false, logLevel: "silent", plugins: [oldBrowsers()], build: { rolldownOptions } });
  for (const page of pages) {
    const [, src] = /<script src="([^"]+)"/.exec(readFileSync(join(root, "dist", page), "utf8"));
    expect(existsSync(join(root, "dist", page, "..", src))).toBe(true);
  }
});

test("the check has no syntax that Internet Explorer lacks", () => {
  const script = readFileSync(join(dist, "page/browser-check.js"), "utf8");
  const code = script.replace(/\/\*.*?\*\/|\/\/.*?$|"[^"\n]*"/gms, "_");
  // The formatter adds a comma after the last argument of a call that it splits.
  expect(code).not.toMatch(/\b(let|const|class|of|async)\b|=>|`|\.\.\.|\?[.?]|catch\s*\{|,\s*[)\]}]/);
  expect(script).toMatch(/^[\n -~]+$/);
});
