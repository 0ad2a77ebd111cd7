import { visibleLength } from "../../../../text/characters.ts";
import type { Language } from "../../../../text/language.ts";
import { OPERATIONS } from "../../model/operations.ts";
import { messages } from "./messages/index.ts";
import type { Offer } from "./offers.ts";
import type { TypedLine } from "./typed-line.ts";

/** What replaces the transfers of `line`. Further words go under the first, and the comment stays with the last. */
export function replacementText({ lines }: Offer, { body, suffix }: TypedLine, line: string): string {
  const betweenTabs = line.slice(0, body.from).split("\t");
  const indent = betweenTabs.map((part) => " ".repeat(visibleLength(part))).join("\t");
  return lines.join(`\n${indent}`) + suffix;
}

/** On one line, for a button or a list. */
export function offerLabel({ lines }: Offer): string {
  return lines.join(" / ");
}

/** What the user must know before taking it, in a few words. It may be empty. */
export function sideEffects({ overwritten, timing, chosenTarget }: Offer, language: Language): string {
  const m = messages[language];
  const parts = [
    chosenTarget && m.storesIn(chosenTarget),
    timing && m.timing[timing],
    overwritten.length > 0 && m.overwrites(overwritten.join(", ")),
  ];
  return parts.filter(Boolean).join("; ");
}

/** Why there are micro-operations that the transfer did not ask for. */
function presets({ words, overwritten }: Offer, language: Language): string[] {
  const m = messages[language];
  return [...new Set(words.flat())].flatMap((op) => {
    const { unit, writes } = OPERATIONS[op];
    if (!overwritten.includes(writes[0])) return [];
    if (unit === "P0") return m.presetCarry(op);
    return unit === "DL" || unit === "DR" ? m.presetShift(op, unit) : [];
  });
}

/** The words, what they overwrite, and why. */
export function offerHelp(offer: Offer, language: Language): string {
  const m = messages[language];
  const effects = sideEffects(offer, language);
  const advice = m.write(offer.lines.map((line) => `\`${line}\``));
  const tests = offer.tested.map((flipFlop) => m.testsNewValue(flipFlop));
  return [effects ? `${advice} (${effects})` : advice, ...presets(offer, language), ...tests].join("; ");
}
