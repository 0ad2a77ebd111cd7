/** Likeliest first. */
export const CODE_PAGES = ["windows-1251", "ibm866", "koi8-r"] as const;
export type CodePage = (typeof CODE_PAGES)[number];

/** About how many of a thousand letters of Russian text are this one. */
// biome-ignore format: a table
const FREQUENCY: Record<string, number> = {
  о: 110, е: 85, а: 80, и: 74, н: 67, т: 63, с: 55, р: 47, в: 45, л: 44, к: 35, м: 32, д: 30, п: 28, у: 26, я: 20, ы: 19,
  ь: 17, г: 17, з: 16, б: 16, ч: 14, й: 12, х: 10, ж: 9, ш: 7, ю: 6, ц: 5, щ: 4, э: 3, ф: 3, ё: 2, ъ: 1,
  // Word's hard space is the byte of CP866's а, and must win where nothing else speaks for CP866.
  "\u00a0": 90, "№": 10, "«": 5, "»": 5, "–": 5, "—": 5, "…": 2, "“": 2, "”": 2, "’": 2, "·": 1, "¬": 1,
};
const VOWELS = "аеёиоуыэюя";
const CONSONANTS = "бвгджзклмнпрстфхцчшщ";
/** How much likelier than its frequency says a letter is after a vowel, after a consonant, and first in a word. */
const NEIGHBOURS: [letters: string, odds: [number, number, number]][] = [
  ["ьъы", [0.01, 2, 0.01]],
  ["й", [2.5, 0.01, 0.01]],
  [VOWELS, [0.3, 1.6, 0.6]],
  [CONSONANTS, [1.5, 0.55, 1.3]],
];
const SAMPLED_LINES = 400;
const SAMPLED_LINE_LENGTH = 400;
const EXPECTED_BONUS = 12;

/** KOI8-R in small letters is Windows-1251 in capitals, all of them common; only their order tells the two apart. */
function oddsAfter(before: string, letter: string): number {
  const odds = NEIGHBOURS.find(([letters]) => letters.includes(letter))?.[1];
  if (!odds || "ьъй".includes(before)) return 1;
  return odds[VOWELS.includes(before) ? 0 : CONSONANTS.includes(before) ? 1 : 2];
}

/** Scores are logarithms of likelihood, so they add up. */
function characterScore(character: string, before: string): number {
  const lower = character.toLowerCase();
  // A wrong code page swaps the case, and leaves capitals inside words.
  const casePenalty = character === lower ? 0 : /[а-яё]/.test(before) ? 5 : 0.15;
  return Math.log((FREQUENCY[lower] ?? 0.01) * oddsAfter(before.toLowerCase(), lower)) - casePenalty;
}

function plausibility(text: string, expected?: RegExp): number {
  let score = expected ? EXPECTED_BONUS * (text.match(expected)?.length ?? 0) : 0;
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) > 127) score += characterScore(text[at], text[at - 1] ?? " ");
  }
  return score - 3 * (text.match(/[а-яё][a-z]|[a-z][а-яё]/gi)?.length ?? 0);
}

/** The lines that can tell code pages apart, and few enough of them to score quickly. */
function sample(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  let lines = 0;
  for (let start = 0; start < bytes.length && lines < SAMPLED_LINES; ) {
    let end = start;
    while (end < bytes.length && end - start < SAMPLED_LINE_LENGTH && bytes[end] !== 10 && bytes[end] !== 13) end++;
    const line = bytes.subarray(start, end);
    if (line.some((byte) => byte > 127)) {
      kept.push(...line, 10);
      lines++;
    }
    start = end + 1;
  }
  return Uint8Array.from(kept);
}

/**
 * Picks the code page in which the bytes read most like Russian. A lone letter reads well in several, so
 * the caller says with `expected` (a global pattern) which letters its format puts where.
 */
export function guessCodePage(bytes: Uint8Array, expected?: RegExp): CodePage {
  const lines = sample(bytes);
  const scores = CODE_PAGES.map((page, rank) => plausibility(new TextDecoder(page).decode(lines), expected) - rank / 2);
  return CODE_PAGES[scores.indexOf(Math.max(...scores))];
}
