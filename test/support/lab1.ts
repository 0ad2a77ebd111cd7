import { example, fixture } from "./programs.ts";

export const LAB1_ROWS = String(fixture("lab1-variants.csv"))
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => line.split(","));

const A = { pass: "y4, y32", invert: "y5, y32", add: "y4, y8", subtract: "y4, y9", negate: "y5, y8", load: "y26, y2" };
const B = { pass: "y6, y12", invert: "y7, y12", add: "y6, y8", subtract: "y6, y10", negate: "y7, y8", load: "y26, y3" };

/** Leaves a negative number converted in C, and jumps to the label for any other. Two's complement needs P0 = 1. */
function conversion(from, to, x, label) {
  const ifNegative = `${x.pass}, y18; x2, 1, ${label}`;
  const restoreSign = [`${x.load}, y29`, `${x.pass}, y17, y24`];
  const flipDigits = [`${x.invert}, y18, y24; x2, 0, ${label}`, ...restoreSign];
  if (from === "twos" && to === "ones") return [ifNegative, `${x.subtract}, y16, y24`];
  if (from === "twos") return [ifNegative, `${x.negate}, y18, y24`, ...restoreSign];
  if (to !== "twos") return flipDigits;
  return [...(from === "ones" ? [ifNegative] : [...flipDigits, x.load]), `${x.add}, y16, y24`];
}

function operandIn(x, from, to, label) {
  return from === to ? [] : [...conversion(from, to, x, label), x.load, `${label}:`];
}

/** The flip of digits stores into C even for a positive sum, so there the sign is tested first. */
function resultIn(from, to) {
  if (from === to) return [];
  const steps = conversion(from, to, A, "done");
  const safe = steps[0].includes("y24")
    ? ["y4, y32, y18; x2, 1, done", steps[0].split(";")[0], ...steps.slice(1)]
    : steps;
  return [[from, to].includes("twos") ? "y26, y2, y15" : "y26, y2", ...safe, "done:"];
}

/** The shipped addition in that code, less its comments, its loading and its stop. */
function addition(code) {
  const lines = example(`add-${code}`).replace(/ *#.*/g, "").replace("y21", "").replaceAll("done", "added").split("\n");
  return lines
    .map((line) => line.trim())
    .filter(Boolean)
    .slice(2);
}

/** `row` is one of LAB1_ROWS. */
export function lab1Solution([, a, b, operation, result]) {
  const needsCarry = [a, b].some((code) => code !== operation && [code, operation].includes("twos"));
  return [
    [a, b, operation, result].includes("sign-magnitude") ? "y1, y3, y30" : "y1, y3",
    `y0, y2, ${needsCarry ? "y15" : "y14"}`,
    ...operandIn(A, a, operation, "a_ready"),
    ...operandIn(B, b, operation, "b_ready"),
    ...(needsCarry ? ["y14"] : []),
    ...addition(operation),
    ...resultIn(operation, result),
    "y21",
  ].join("\n");
}
