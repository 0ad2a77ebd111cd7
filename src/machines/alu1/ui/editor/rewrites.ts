import { parseLine } from "../../../../../grammar/alu1/parser.ts";
import { fold } from "../../../../text/characters.ts";
import type { Language } from "../../../../text/language.ts";
import type { Rewrite } from "../../../../ui/editor/language.ts";
import { faultCode } from "../../assembler/explaining-reader.ts";
import type { Rules } from "../../assembler/rules.ts";
import { Obstacle } from "../../assembler/transfers/obstacle.ts";
import { offersOn } from "../../assembler/transfers/offers.ts";
import type { Phrase } from "../../assembler/transfers/syntax.ts";
import { readTypedLine } from "../../assembler/transfers/typed-line.ts";
import { offerHelp, offerLabel, replacementText, sideEffects } from "../../assembler/transfers/wording.ts";

/** More would not fit the list, and each takes a search. */
const MOST_LABELS = 8;

/** The line as it would be with each label that its last word begins; as it is, if there is none. */
function withLabelsCompleted(phrases: readonly Phrase[], labels: readonly string[]): Phrase[][] {
  const last = phrases.at(-1);
  if (last?.kind !== "goto") return [[...phrases]];
  const begun = labels.filter((label) => fold(label).startsWith(fold(last.target)));
  const targets = begun.sort((a, b) => a.length - b.length).slice(0, MOST_LABELS);
  return (targets.length > 0 ? targets : [last.target]).map((target) => [...phrases.slice(0, -1), { ...last, target }]);
}

/** The microinstructions for a transfer that ends at `column`. */
export function rewritesAt(
  line: string,
  column: number,
  labels: () => string[],
  rules: Rules,
  language: Language,
): Rewrite[] {
  const typed = readTypedLine(line);
  if (!typed || typed.phrases instanceof Obstacle || !faultCode(parseLine(line))) return [];
  const { from, to, text } = typed.body;
  const end = from + text.length;
  if (column < end || line.slice(end, column).trim() !== "") return [];

  const names = labels();
  const isLabel = (key: string): boolean => names.some((name) => fold(name) === key);
  const offers = withLabelsCompleted(typed.phrases, names).flatMap((phrases) => {
    const found = offersOn({ ...typed, phrases }, { ...rules, isLabel });
    return found instanceof Obstacle ? [] : found;
  });
  return offers.map((offer) => ({
    label: offerLabel(offer),
    detail: sideEffects(offer, language),
    info: offerHelp(offer, language),
    from,
    to,
    insert: replacementText(offer, typed, line),
  }));
}
