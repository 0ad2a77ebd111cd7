import { fold, tidy } from "../../text/characters.ts";

/** A word or a number in a student's name, or in the name of a file. */
export interface Word {
  /** The same for words that read the same. That of a number has no leading zeros. */
  key: string;
  written: string;
  kind: "word" | "initial" | "number";
  /** It is about the work or the group, and says nothing of whose the file is. */
  isExtra: boolean;
}

/** No name is longer, and the work of matching grows with it. */
const MOST_WORDS = 24;

/** What students call their work. A word that is not here may be somebody's name. */
const ABOUT_WORK = new RegExp(
  `^(${[
    "лр|лаб[аыу]?|лабораторн.*|работ[аы]|пр|пз|дз|практи[кч].*|задани[ея]|задача|вар|вариант|гр|группа|номер|отч[её]т",
    "(микро)?программа|прога|код|решение|ответ|алу|мо[йяё]|исправ.*|испр|итог.*|финал.*|готов[оаы].*|нов(ая|ый|ое)",
    "копия|версия|сложение|сумма|вычитание|умножение|деление|документ|текстовый",
    "labs?|laba|lr|hw|homework|work|task|assignment|exercise|variant|var|group|no|report|(micro)?program|prog|code",
    "solution|answer|submission|my|final|fix(ed)?|new|old|late|copy|version|ver|add|sum|sub|mul|div|alu|txt|asm",
  ].join("|")})$`,
  "i",
);

export function isPatronymic({ written }: Word): boolean {
  return /.(вич|ьич|[мкт]ич|вна|чна|vich|[oe]vna)$/i.test(written);
}

/** Only endings that no given name has. */
export function isPlainlySurname({ written }: Word): boolean {
  return /^.{3,}([оеё]ва?|[сц]к(ий|ая)|енко)$/i.test(written);
}

export function isCapitalised({ written }: Word): boolean {
  return /^\p{Lu}/u.test(written);
}

export function isCyrillic({ written }: Word): boolean {
  return /\p{Script=Cyrillic}/u.test(written);
}

/** `й` is a letter of its own, but `ё` and accented Latin letters are often typed plain. */
function keyOf(letters: string): string {
  const plain = letters.replace(/[\u00c0-\u024fёЁ]/g, (letter) => letter.normalize("NFD")[0]);
  return fold(plain);
}

function wordsOfLetters(letters: string, isBeforeNumber: boolean, hasSmallLetters: boolean): Word[] {
  const isCapitals = letters === letters.toUpperCase() && letters !== letters.toLowerCase();
  // As in `ИВТ-21` and `v2`.
  const isCode = isBeforeNumber && (isCapitals ? letters.length <= 4 : letters.length <= 2);
  const isExtra = isCode || ABOUT_WORK.test(letters);
  const areInitials = isCapitals && hasSmallLetters && letters.length === 2 && !isExtra;
  const wordOf = (written: string): Word => {
    return { key: keyOf(written), written, kind: written.length === 1 ? "initial" : "word", isExtra };
  };
  return areInitials ? [...letters].map(wordOf) : [wordOf(letters)];
}

/** Splits at all that is no letter or digit, between the two, and at the capital in `ПервовАльфа`. */
export function wordsOf(name: string): Word[] {
  const text = tidy(name.slice(0, 300))
    .replace(/['’ʼ\p{M}]/gu, "")
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ");
  const hasSmallLetters = /\p{Ll}/u.test(text);
  const words: Word[] = [];
  for (const [written, letters, number] of text.matchAll(/(\p{L}+)(?=(-?\d)?)|\d+/gu)) {
    if (letters) words.push(...wordsOfLetters(letters, number !== undefined, hasSmallLetters));
    else words.push({ key: written.replace(/^0+(?=\d)/, ""), written, kind: "number", isExtra: true });
  }
  return words.slice(0, MOST_WORDS);
}

export function keysOf(words: readonly Word[]): string[] {
  return words.map(({ key }) => key);
}

const BEFORE_GENITIVE = /^(от|студента|курсанта|работа|лабораторная|лаба|(микро)?программа|решение|отч[её]т)$/i;

/** «Работа Иванова» may be Иванов's. Gives the words as they would then stand, if that reading is possible. */
export function inNominative(words: Word[]): Word[] | undefined {
  const governing = words.findIndex(({ written }) => BEFORE_GENITIVE.test(written));
  const isGenitive = (word: Word, index: number): boolean =>
    index > governing && !word.isExtra && !BEFORE_GENITIVE.test(word.written) && /..[вн]а$/i.test(word.written);
  if (governing < 0 || !words.some(isGenitive)) return undefined;
  return words.map((word, index) =>
    isGenitive(word, index) ? { ...word, key: word.key.slice(0, -1), written: word.written.slice(0, -1) } : word,
  );
}
