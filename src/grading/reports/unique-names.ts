/** Numbers each name that has come before, in any case of letters: `Kim`, `Kim (2)`. */
export function uniqueNames(names: readonly string[]): string[] {
  const written = new Set(names.map((name) => name.toLowerCase()));
  const lastCopies = new Map<string, number>();
  return names.map((name) => {
    const key = name.toLowerCase();
    let copy = (lastCopies.get(key) ?? 0) + 1;
    while (copy > 1 && written.has(`${key} (${copy})`)) copy++;
    lastCopies.set(key, copy);
    return copy === 1 ? name : `${name} (${copy})`;
  });
}
