import { expect, test } from "vitest";
import { promisedPart, withoutWording } from "./support/compare.js";
import { recordedReleases } from "./support/releases.js";

const released = { code: "syntax", message: "a comma is missing", rows: [{ line: 1 }], labels: { loop: 0 } };
const recorded = withoutWording(released);

test.each([
  ["an added key", { added: 1, rows: [{ line: 1, added: 2 }] }],
  ["other wording", { message: "add a comma" }],
])("%s keeps the promise", (_, change) => {
  expect(promisedPart({ ...released, ...change }, recorded)).toEqual(recorded);
});

test.each([
  ["another code", { code: "grammar" }],
  ["a lost key", { rows: [{}] }],
  ["a blank message", { message: " " }],
  ["a number turned into text", { rows: [{ line: "1" }] }],
  ["a longer list", { rows: [{ line: 1 }, { line: 1 }] }],
  ["a shorter list", { rows: [] }],
  ["one more label", { labels: { loop: 0, end: 1 } }],
])("%s breaks the promise", (_, change) => {
  expect(promisedPart({ ...released, ...change }, recorded)).not.toEqual(recorded);
});

test("the first release is among the records", () => {
  expect(recordedReleases().map(({ version }) => version)).toContain("0.1.0");
});
