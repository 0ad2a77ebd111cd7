/** In order of likelihood, which settles a tie. */
export const CODE_PAGES = ["windows-1251", "ibm866", "koi8-r"] as const;
export type CodePage = (typeof CODE_PAGES)[number];

/** Russian letters, commonest first. */
const BY_FREQUENCY = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфёъ";
const TYPOGRAPHY = "\u00a0№«»–—…“”„‘’·°¬";
const SAMPLED_LINES = 400;
const SAMPLED_LINE_LENGTH = 400;
const EXPECTED_BONUS = 12;

function characterScore(character: string, before: string): number {
  const rank = BY_FREQUENCY.indexOf(character.toLowerCase());
  if (rank < 0) return TYPOGRAPHY.includes(character) ? 2 : -8;
  const capital = character !== character.toLowerCase();
  // A wrong code page swaps the case, and leaves capitals inside words.
  const casePenalty = capital ? (/[а-яё]/.test(before) ? 8 : 1) : 0;
  return 5 - rank / 6 - casePenalty;
}

function plausibility(text: string, expected?: RegExp): number {
  let score = expected ? EXPECTED_BONUS * (text.match(expected)?.length ?? 0) : 0;
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) > 127) score += characterScore(text[at], text[at - 1] ?? "");
  }
  return score - 4 * (text.match(/[а-яё][a-z]|[a-z][а-яё]/gi)?.length ?? 0);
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
  const scores = CODE_PAGES.map((page) => plausibility(new TextDecoder(page).decode(lines), expected));
  return CODE_PAGES[scores.indexOf(Math.max(...scores))];
}
