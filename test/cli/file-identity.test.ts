import { expect, test, vi } from "vitest";
import { refuseToReplaceInput } from "../../src/cli/output.ts";

// Ids as Windows gives them. The first two are one and the same as plain numbers.
vi.mock("node:fs", async (original) => {
  const ids = { "lab.alu": 2n ** 60n, "marks.csv": 2n ** 60n + 1n, "LAB.ALU": 2n ** 60n };
  const statSync = (path, { bigint = false } = {}) => {
    const asAsked = bigint ? BigInt : Number;
    return { dev: asAsked(1), ino: asAsked(ids[path]), isFile: () => true };
  };
  return { ...(await original()), statSync };
});

test("files are told apart by all 64 bits of their ids", () => {
  const context = { inputs: ["lab.alu"] };
  expect(() => refuseToReplaceInput("marks.csv", context)).not.toThrow();
  expect(() => refuseToReplaceInput("LAB.ALU", context)).toThrow(expect.objectContaining({ code: "output-is-input" }));
});
