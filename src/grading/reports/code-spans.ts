import { escapeMarkup } from "../../text/characters.ts";

/** Splits a message at its backticks: the pieces at odd places are code. */
export function codeSpans(message: string): string[] {
  return message.split(/`([^`\n]+)`/);
}

/** A message as markup. */
export function withCodeMarkup(message: string): string {
  const pieces = codeSpans(message).map(escapeMarkup);
  return pieces.map((piece, index) => (index % 2 === 1 ? `<code>${piece}</code>` : piece)).join("");
}
