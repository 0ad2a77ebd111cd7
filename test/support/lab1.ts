import { example, fixture } from "./programs.ts";

export const LAB1_ROWS = String(fixture("lab1-variants.csv"))
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => line.split(","));

/** Flips the seven digits of the value in A, which is negative. Leaves it in C. */
const FLIP_DIGITS = "y30\ny5, y32, y18, y24\ny26, y2, y29\ny4, y32, y17, y24\ny26, y2";
const TO_ONES = { "sign-magnitude": FLIP_DIGITS, ones: "", twos: "y15\ny4, y9, y16, y24\ny26, y2" };
const FROM_ONES = { "sign-magnitude": FLIP_DIGITS, ones: "", twos: "y15\ny4, y8, y16, y24\ny26, y2" };

/** Converts A in place, by way of ones' complement. Only negative numbers differ between the codes. */
function convert(from, to, label) {
  return from === to ? "" : `y4, y32, y18; x2, 1, ${label}\n${TO_ONES[from]}\n${FROM_ONES[to]}\n${label}:`;
}

/** The shipped addition in that code, less its loading and its stop. */
function addition(code) {
  return example(`add-${code}`)
    .replace(/y0, y2, y14/, "y14, y30")
    .replace(/^ *y1, y3.*/m, "")
    .replace("y21", "y26, y2");
}

/** `row` is one of LAB1_ROWS. */
export function lab1Solution([, a, b, operation, result]) {
  return [
    "y1, y2",
    convert(b, operation, "b_ready"),
    "y4, y32, y16, y25\ny27, y3\ny0, y2",
    convert(a, operation, "a_ready"),
    addition(operation),
    convert(operation, result, "converted"),
    "y4, y32, y16, y24\ny21",
  ].join("\n");
}
