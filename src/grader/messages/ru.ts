import type { en } from "./en.ts";

const codes = {
  unsigned: "без знака",
  "sign-magnitude": "прямой код",
  ones: "обратный код",
  twos: "дополнительный код",
};

export const ru: typeof en = {
  codes,
  badNumber: (text) => `\`${text}\` — не число; пишите так: 97, -17, 0x61, 61h, 0b01100001 или 0110 0001`,
  notBinary: (text) => `\`${text}\` — не двоичное число`,
  notAByte: (text) => `\`${text}\` не помещается в восемь разрядов (0…255)`,
  negativeNeedsCode: (text) =>
    `для отрицательного числа \`${text}\` нужен код: прямой, обратный или дополнительный (--code sign-magnitude, ones или twos)`,
  outOfRange: (text, code) =>
    code === "unsigned"
      ? `\`${text}\` вне диапазона 0…255; для отрицательного числа нужен код со знаком`
      : `\`${text}\` вне диапазона −127…127 (${codes[code]}); сами разряды можно задать двоичным или шестнадцатеричным числом`,
};
