import { distance } from "fastest-levenshtein";
import { fold } from "./characters.ts";

const LONGEST_NAME = 40;
const MOST_CANDIDATES = 500;

/** The candidate that a mistyped name most likely meant, if any is near. */
export function suggest(typed: string, candidates: readonly string[]): string | undefined {
  if (typed.length > LONGEST_NAME) return undefined;
  const key = fold(typed);
  let best: string | undefined;
  let bestDistance = key.length < 4 ? 2 : 3;
  for (const candidate of candidates.slice(0, MOST_CANDIDATES)) {
    if (candidate.length > LONGEST_NAME) continue;
    const apart = distance(key, fold(candidate));
    if (apart < bestDistance) [best, bestDistance] = [candidate, apart];
  }
  return best;
}
