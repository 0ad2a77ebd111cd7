import { distance } from "fastest-levenshtein";
import type { Submission } from "../class/submissions.ts";
import { labelsOf } from "./claims.ts";
import { type Word, wordsOf } from "./words.ts";

const CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя";
const LATIN = "a b v g d e e zh z i y k l m n o p r s t u f kh ts ch sh shch  y  e yu ya".split(" ");
const LEAST_LETTERS = 3;
/** Each row is compared with no more spellings than this, so that a class where nothing matches is no slower. */
const MOST_COMPARED = 200;

/** In Latin letters, since many a student names a file so. */
function spellingsOf(words: Word[]): string[] {
  const telling = words.filter(
    ({ kind, isExtra, key }) => key.length >= LEAST_LETTERS && (kind === "number" || !isExtra),
  );
  const latin = (letter: string): string => LATIN[CYRILLIC.indexOf(letter)];
  return telling.map(({ written }) => written.toLowerCase().replace(/[а-яё]/g, latin));
}

/** From 1 for the same spelling down to 0 for one that is too far to be a slip. */
function nearness(a: string, b: string): number {
  const allowed = Math.floor(Math.max(a.length, b.length) / 3);
  if (Math.abs(a.length - b.length) > allowed) return b.startsWith(a) && a.length > LEAST_LETTERS ? 0.5 : 0;
  const apart = distance(a, b);
  return apart > allowed ? 0 : 1 - apart / (allowed + 1);
}

export type NearestFinder = (name: string) => Submission | undefined;

/** Makes the finder of the file whose path comes nearest to a name. It only ever suggests. */
export function nearestAmong(files: readonly Submission[]): NearestFinder {
  const filesBySpelling = new Map<string, Submission[]>();
  const spellingsByLetter = new Map<string, string[]>();
  for (const file of files) {
    for (const spelling of new Set(labelsOf(file).flatMap(({ name }) => spellingsOf(wordsOf(name))))) {
      if (!filesBySpelling.has(spelling)) append(spellingsByLetter, spelling[0], spelling);
      append(filesBySpelling, spelling, file);
    }
  }
  const find: NearestFinder = (name) => {
    const scores = new Map<Submission, number>();
    for (const own of spellingsOf(wordsOf(name))) {
      const others = spellingsByLetter.get(own[0]) ?? [];
      for (const spelling of others.includes(own) ? others : [own, ...others]) {
        const score = nearness(own, spelling) * own.length;
        if (score === 0) continue;
        for (const file of filesBySpelling.get(spelling) ?? []) scores.set(file, (scores.get(file) ?? 0) + score);
      }
    }
    return [...scores].sort(([, a], [, b]) => b - a)[0]?.[0];
  };
  const answers = new Map<string, Submission | undefined>();
  return (name) => {
    if (!answers.has(name)) answers.set(name, find(name));
    return answers.get(name);
  };
}

function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key) ?? [];
  if (list.length < MOST_COMPARED) list.push(item);
  lists.set(key, list);
}
