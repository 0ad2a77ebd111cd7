import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { viteSingleFile } from "vite-plugin-singlefile";
import { describe, expect, test } from "vitest";
import { licenseNotices } from "../../scripts/plugins/license-notices.js";
import { buildProject, packageFiles } from "../support/build.ts";
import { dist, root } from "../support/cli.ts";

const read = (...path) => readFileSync(join(...path), "utf8");
const asWritten = (text) => text.replaceAll("\r\n", "\n").trim();

/** The packages that the sources name, other than the command's. */
function importedPackages() {
  const sources = ["src", "grammar"].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((path) => path.endsWith(".ts") && !/(^|[\\/])cli[\\/]/.test(path))
      .map((path) => read(root, folder, path)),
  );
  const imports = sources.join("\n").matchAll(/^(?:import (?!type ).*|\}) from "((?:@[\w-]+\/)?[\w-]+)["/]/gm);
  return [...new Set(Array.from(imports, ([, name]) => name))];
}

/** Lit and Chevrotain bring in the first four, dagre has graphlib compiled in, and Rolldown adds helpers. */
const INDIRECT = [
  "lit-html",
  "@lit/reactive-element",
  "@chevrotain/gast",
  "lodash-es",
  "@dagrejs/graphlib",
  "rolldown",
];

describe.each(["alu1.html", "third-party-licenses.txt"])("the built %s", (file) => {
  test("has the whole licence of every package in the page", () => {
    const built = read(dist, "page", file);
    const names = [...importedPackages(), ...INDIRECT];
    expect(names).toEqual(expect.arrayContaining(["lit", "chevrotain", "espresso-iisojs"]));
    const missing = names.filter((name) => {
      const folder = join(root, "node_modules", name);
      const { version } = JSON.parse(read(folder, "package.json"));
      const texts = readdirSync(folder)
        .filter((entry) => /^(licen[cs]e|notice)/i.test(entry))
        .map((entry) => asWritten(read(folder, entry)));
      return ![`\n${name} ${version}`, ...texts].every((text) => built.includes(text));
    });
    expect(missing).toEqual([]);
  });

  test("has the project's own licence", () => {
    expect(read(dist, "page", file).includes(asWritten(read(root, "LICENSE")))).toBe(true);
  });
});

test("the single file declares its encoding within the 1024 bytes that a browser searches", () => {
  const start = readFileSync(join(dist, "page/alu1.html")).subarray(0, 1024);
  expect(start.toString()).toContain('<meta charset="utf-8">');
});

/** The notices of a page that uses one package, and only in its worker. */
async function noticesWith(manifest, files, inline = true) {
  const project = {
    "package.json": '{ "name": "project", "version": "1.0.0" }',
    LICENSE: "The project's terms",
    "index.html": '<html><head><script type="module" src="/main.js"></script></head><body></body></html>',
    "main.js": 'import Thread from "./thread.js?worker&inline"; new Thread();',
    "thread.js": 'import "library";',
    ...packageFiles("library", manifest, { "index.js": "postMessage(1);", ...files }),
  };
  const plugins = [licenseNotices({ inline }), inline && viteSingleFile()];
  const folder = await buildProject(project, { plugins });
  return inline ? read(folder, "index.html").replace(/^.*?<\/html>/s, "") : read(folder, "third-party-licenses.txt");
}

test.each([true, false])("a worker's package gets all its licences and its NOTICE (inline: %s)", async (inline) => {
  const files = { "LICENSE-MIT": "First terms", "LICENCE.md": "Second terms", NOTICE: "A notice" };
  const notices = await noticesWith({ license: "MIT OR Apache-2.0" }, files, inline);
  for (const text of ["library 1.2.3 (MIT OR Apache-2.0)", ...Object.values(files)]) expect(notices).toContain(text);
});

test("no licence text can end the comment that holds it", async () => {
  const LICENSE = "a --> b --!> c <!-- d <!--> e ---> </script> <b>$& $` f <!-";
  const notices = await noticesWith({}, { LICENSE });
  expect(notices.match(/<!--|--!?>/g)).toEqual(["<!--", "-->"]);
  expect(notices).toMatch(/^<!--\n.*\n-->\n$/s);
  expect(notices.replaceAll("&lt;", "<").replaceAll("&gt;", ">")).toContain(LICENSE);
});

test.each(["Ann Author", { name: "Ann Author" }])("with no licence file, the declared one is named", async (author) => {
  const notices = await noticesWith({ license: "ISC", author }, { NOTICE: "A notice" });
  expect(notices).toContain("no licence file. Its package.json declares the licence ISC. Author: Ann Author.");
});

test("a package with no licence at all fails the build", async () => {
  await expect(noticesWith({}, {})).rejects.toThrow("library is bundled, but has no licence file");
});
