import { hex } from "./numbers.ts";

/** Escapes the control characters that JSON allows and a terminal would obey. */
export function jsonText(value: unknown): string {
  const escaped = (character: string): string => `\\u${hex(character.charCodeAt(0), 4)}`;
  return `${JSON.stringify(value, null, 2).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, escaped)}\n`;
}
