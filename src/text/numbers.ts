import { fold } from "./characters.ts";

export function binary(value: number, width: number): string {
  return value.toString(2).padStart(width, "0");
}

export function hex(value: number, width: number): string {
  return value.toString(16).padStart(width, "0");
}

export function range(length: number, from = 0): number[] {
  return Array.from({ length }, (_, index) => from + index);
}

/** A number as it was written. What bare digits mean depends on their company, so they are left unjudged. */
export type Literal =
  | { kind: "bits"; value: number }
  | { kind: "decimal"; negative: boolean; magnitude: number }
  | { kind: "digits"; digits: string };

/** Reads a number of about one byte in any of the ways that a course writes it. */
export function readLiteral(written: string): Literal | undefined {
  const text = fold(written)
    .trim()
    .replace(/^'/, "")
    .replace(/^[\u2010-\u2015\u2212]/, "-");
  if (text.length > 40) return undefined;
  if (/^\d+$/.test(text)) return { kind: "digits", digits: text };
  const hexDigits = /^0x([\da-f]+)$|^([\da-f]+)h$/.exec(text);
  if (hexDigits) return { kind: "bits", value: Number.parseInt(hexDigits[1] ?? hexDigits[2], 16) };
  // A Russian spreadsheet turns the point after the sign into a comma.
  if (/^0b[01][01_ ]*$|^[01]{4}[ _][01]{4}$|^[01][., ][01]{7}$|^[01][.,][01]{3} [01]{4}$/.test(text)) {
    return { kind: "bits", value: Number.parseInt(text.replace(/[^01]/g, ""), 2) };
  }
  const signed = /^([-+]) ?(\d+)$/.exec(text);
  if (signed) return { kind: "decimal", negative: signed[1] === "-", magnitude: Number(signed[2]) };
  // A spreadsheet's "Number" format pads with zeros. Not after 0 or 1: `1.1000000` loses its zeros the same way.
  const padded = /^([-+]\d+|\d{2,}|[2-9])[.,]0{1,2}$|^(0)[.,]0+$/.exec(text);
  return padded ? readLiteral(padded[1] ?? padded[2]) : undefined;
}

export type Base = 2 | 10;

/** The base that these digits prove, if they prove one. */
export function baseShownBy(digits: string): Base | undefined {
  if (/[2-9]/.test(digits)) return 10;
  return digits.length === 8 || Number(digits) > 255 ? 2 : undefined;
}
