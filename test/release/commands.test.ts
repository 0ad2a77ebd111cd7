import { describe, test } from "vitest";
import { bin } from "../support/cli.ts";
import { promisedPart } from "./support/compare.js";
import { invoke } from "./support/invoke.js";
import { recordedReleases } from "./support/releases.js";

for (const { version, inputs, read } of recordedReleases()) {
  describe.concurrent(`commands and stored files of release ${version}`, () => {
    for (const { invocation, outcome } of read("commands.json")) {
      test(`alu1 ${invocation.args.join(" ")}`, async ({ expect }) => {
        const actual = await invoke(bin, inputs, invocation);
        expect(promisedPart(actual, outcome), actual.stderr.prose).toEqual(outcome);
      });
    }
  });
}
