import { readdirSync } from "node:fs";
import { statOf } from "../system.ts";

/** The folder before the first name with a wildcard, that name, and the rest of the path. */
const WITH_WILDCARD = /^([^*?]*[\\/])?([^\\/]*[*?][^\\/]*)(.*)$/s;

function patternOf(name: string): RegExp {
  const source = name
    .replace(/[^\w*?]/g, "\\$&")
    .replace(/\*+/g, ".*")
    .replaceAll("?", ".");
  return new RegExp(`^${source}$`, "i");
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder || ".").sort();
  } catch {
    return [];
  }
}

/** `found` is a path that exists, so a `*` in it is no wildcard. */
function matchesOf(found: string, rest: string): string[] {
  const [, folder = "", name, after] = WITH_WILDCARD.exec(rest) ?? [];
  if (!name) return statOf(found + rest) ? [found + rest] : [];
  const pattern = patternOf(name);
  const names = namesIn(found + folder).filter((each) => pattern.test(each));
  return names.flatMap((each) => matchesOf(found + folder + each, after));
}

/** Windows shells hand a wildcard over as it is, in the name of a file or of a folder. */
export function expandWildcards(path: string): string[] {
  const matches = statOf(path) ? [] : matchesOf("", path);
  return matches.length > 0 ? matches : [path];
}

/** The path down to its first name with a wildcard, or all of it. */
export function fixedStart(path: string): string {
  const [, folder = "", name] = (statOf(path) ? null : WITH_WILDCARD.exec(path)) ?? [];
  return name ? folder + name : path;
}
