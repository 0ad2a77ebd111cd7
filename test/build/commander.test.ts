import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { commanderWithoutChildren } from "../../scripts/plugins/commander-without-children.js";
import { buildProject, packageFiles } from "../support/build.ts";
import { root } from "../support/cli.ts";

const USES_COMMANDER = 'import commander from "commander"; console.log(commander);';

async function bundle(files, plugins = [commanderWithoutChildren()]) {
  const config = { plugins, ssr: { noExternal: true }, build: { ssr: "main.js" } };
  const folder = await buildProject({ "package.json": '{ "type": "module" }', ...files }, config);
  return readFileSync(join(folder, "main.js"), "utf8");
}

function withCommander(file, code) {
  return { "main.js": USES_COMMANDER, ...packageFiles("commander", { main: file }, { [file]: code }) };
}

test("the installed commander is bundled without child processes", async () => {
  const installed = JSON.stringify(join(root, "node_modules/commander/index.js"));
  const files = { "main.js": USES_COMMANDER.replace('"commander"', installed) };
  const childProcess = /require\(.node:child_process/;
  expect(await bundle(files, [])).toMatch(childProcess);
  expect(await bundle(files)).not.toMatch(childProcess);
});

test("the build fails if commander asks for child processes in other words", async () => {
  const files = withCommander("lib/command.js", 'module.exports = require("child_process");');
  await expect(bundle(files)).rejects.toThrow("no longer has require('node:child_process')");
});

test("the build fails if commander's file has moved", async () => {
  const files = withCommander("dist/index.js", "module.exports = require('node:child_process');");
  await expect(bundle(files)).rejects.toThrow("never loaded /commander/lib/command.js");
});

test("a build that fails before it reaches commander does not blame the patch", async () => {
  const error = await bundle({ "main.js": "let let" }).catch((failure) => failure);
  expect(error).toBeInstanceOf(Error);
  expect(error.message).not.toContain("never loaded");
});
