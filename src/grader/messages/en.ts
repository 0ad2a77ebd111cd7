import type { NumberCode } from "../codes.ts";

const codes = {
  unsigned: "unsigned",
  "sign-magnitude": "sign-magnitude",
  ones: "ones' complement",
  twos: "two's complement",
};

export const en = {
  codes,
  badNumber: (text: string) => `\`${text}\` is not a number; write it as 97, -17, 0x61, 61h, 0b01100001 or 0110 0001`,
  notBinary: (text: string) => `\`${text}\` is not binary`,
  notAByte: (text: string) => `\`${text}\` does not fit in eight bits (0…255)`,
  negativeNeedsCode: (text: string) =>
    `the negative number \`${text}\` needs a number code; choose sign-magnitude, ones or twos (--code)`,
  outOfRange: (text: string, code: NumberCode) =>
    code === "unsigned"
      ? `\`${text}\` is outside 0…255; a negative number needs a signed code`
      : `\`${text}\` is outside −127…127, the range of ${codes[code]}; to give the bits themselves, use binary or hex`,
};
