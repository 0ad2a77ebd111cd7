import { excerpt } from "../../../text/characters.ts";
import { encode, fits, type NumberCode } from "../../../text/number-codes.ts";
import { type Base, baseShownBy, type Literal, readLiteral } from "../../../text/numbers.ts";
import { inputError } from "./messages/index.ts";

export function literalOf(text: string): Literal {
  const literal = readLiteral(text);
  if (literal) return literal;
  const isScientific = /^-?\d([.,]\d+)?e[-+]\d+$/i.test(text);
  throw inputError("bad-number", (m) => (isScientific ? m.scientific : m.badNumber)(excerpt(text)));
}

/** The byte that a literal stands for. Only a negative number needs a code. */
export function byteOf(literal: Literal, text: string, base: Base, code: NumberCode | undefined): number {
  const shown = excerpt(text.trim());
  if (literal.kind === "decimal" && literal.negative) {
    if (!code) throw inputError("needs-code", (m) => m.negativeNeedsCode(shown));
    if (!fits(-literal.magnitude, code)) throw inputError("out-of-range", (m) => m.outOfRange(shown, code));
    return encode(-literal.magnitude, code);
  }
  if (literal.kind === "digits" && base === 2 && /[2-9]/.test(literal.digits)) {
    throw inputError("bad-number", (m) => m.notBinary(shown));
  }
  const value =
    literal.kind === "digits"
      ? Number.parseInt(literal.digits, base)
      : literal.kind === "bits"
        ? literal.value
        : literal.magnitude;
  if (value > 255) throw inputError("out-of-range", (m) => m.notAByte(shown));
  return value;
}

/** `1000` is far likelier a thousand than an eight, but nobody pads a decimal to `0101`. */
function areBits(digits: string): boolean {
  return /^0[01]{3,}$/.test(digits) || (digits.length > 4 && baseShownBy(digits) === 2);
}

/** An operand as typed: a decimal number in the code, or its bits in binary or hex. */
export function parseOperand(text: string, code?: NumberCode): number {
  const literal = literalOf(text);
  const isBinary = literal.kind === "digits" && areBits(literal.digits);
  const byte = byteOf(literal, text, isBinary ? 2 : 10, code);
  const isPositiveDecimal = literal.kind === "digits" ? !isBinary : literal.kind === "decimal" && !literal.negative;
  if (code && isPositiveDecimal && !fits(byte, code)) {
    throw inputError("out-of-range", (m) => m.outOfRange(excerpt(text.trim()), code));
  }
  return byte;
}
