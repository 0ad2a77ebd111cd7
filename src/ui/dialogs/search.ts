import { fold } from "../../text/characters.ts";

export interface Choice {
  id: string;
  title: string;
  /** Shown under its group's label in place of the title, such as a variant's number. */
  short?: string;
}

export interface ChoiceGroup {
  label: string;
  choices: Choice[];
}

function wordsOf(text: string): string[] {
  return fold(text.replace(/ё/gi, "е")).match(/\p{L}+|\d+/gu) ?? [];
}

/** A number must be whole, so that `2` does not find variant 23. Any other word may be only begun. */
function hasWord(words: readonly string[], wanted: string): boolean {
  return /^\d/.test(wanted)
    ? words.some((word) => Number(word) === Number(wanted))
    : words.some((word) => word.startsWith(wanted));
}

/** The choices that have every word of the query in their title, id or group, and the groups that have any. */
export function search(groups: readonly ChoiceGroup[], query: string): ChoiceGroup[] {
  const wanted = wordsOf(query);
  const matching = ({ label, choices }: ChoiceGroup): Choice[] =>
    choices.filter(({ id, title }) => wanted.every((word) => hasWord(wordsOf(`${title} ${id} ${label}`), word)));
  return groups.map((group) => ({ ...group, choices: matching(group) })).filter(({ choices }) => choices.length > 0);
}

/** What Enter picks. A whole id wins, and then a last word that is a choice's short form. */
export function bestMatch(groups: readonly ChoiceGroup[], query: string): Choice | undefined {
  const found = search(groups, query).flatMap(({ choices }) => choices);
  const last = wordsOf(query).at(-1);
  if (last === undefined) return undefined;
  return found.find(({ id }) => id === fold(query).trim()) ?? found.find(({ short }) => short === last) ?? found[0];
}
