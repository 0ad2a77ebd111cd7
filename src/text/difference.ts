/** Replaces `from`…`to` of a text. */
export interface Difference {
  from: number;
  to: number;
  insert: string;
}

/** The one stretch that lies between what two texts have in common at their start and at their end. */
export function difference(before: string, after: string): Difference {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let end = 0;
  while (end < shorter - start && before[before.length - 1 - end] === after[after.length - 1 - end]) end++;
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) };
}
