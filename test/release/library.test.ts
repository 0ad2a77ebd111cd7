import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { dist, root, scratch } from "../support/cli.ts";
import { call, exportsOf } from "./support/call.js";
import { promisedPart } from "./support/compare.js";
import { READERS } from "./support/readers.js";
import { recordedReleases } from "./support/releases.js";

const library = await import(pathToFileURL(join(dist, "lib/index.js")).href);

const LONGEST_TITLE_ARGUMENT = 50;

function callTitle({ name, args }) {
  const shown = args.map((each) => each.textOf ?? each.bytesOf ?? JSON.stringify(each));
  return `${name}(${shown.map((each) => each.slice(0, LONGEST_TITLE_ARGUMENT)).join(", ")})`;
}

/** A project with our types installed and nothing else, so that types that need another package fail. */
function projectWithTypes() {
  const project = scratch();
  const installed = join(project, "node_modules/alu1-trainer");
  cpSync(join(dist, "types"), join(installed, "dist/types"), { recursive: true });
  cpSync(join(root, "package.json"), join(installed, "package.json"));
  return project;
}

for (const { version, folder, inputs, read } of recordedReleases()) {
  describe(`library of release ${version}`, () => {
    const { exports, calls } = read("library.json");

    test("every export is still there", () => {
      expect(exportsOf(library)).toMatchObject(exports);
    });

    for (const recorded of calls) {
      test(callTitle(recorded), () => {
        const actual = call(library, inputs, recorded);
        expect(promisedPart(actual, recorded.outcome)).toEqual(recorded.outcome);
      });
    }

    test("a program that uses every type still compiles", () => {
      const cwd = projectWithTypes();
      cpSync(join(folder, "consumer.mts"), join(cwd, "consumer.mts"));
      const tsc = join(root, "node_modules/typescript/bin/tsc");
      const args = [tsc, "--strict", "--noEmit", "--module", "nodenext", "consumer.mts"];
      const { status, stdout } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
      expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
    });
  });
}

// The records hold no sentences, so they cannot show this.
test.each([
  [undefined, "en"],
  ["en", "en"],
  ["ru", "ru"],
])("with the language option %s, messages are in %s", (language, expected) => {
  const [diagnostic] = library.assemble("y99", { language }).diagnostics;
  const [finding] = library.grade("loop: ; 1, 0, loop", "not", { language }).findings;
  expect(READERS.language(diagnostic.message)).toBe(expected);
  expect(READERS.language(finding.message)).toBe(expected);
});
