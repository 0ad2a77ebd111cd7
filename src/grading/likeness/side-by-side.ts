import type { OutlineLine } from "../grader.ts";

export interface ComparedLine extends OutlineLine {
  /** `different` has no equal at this place on the other side, and `idle` does not affect the result. */
  kind: "same" | "different" | "idle";
}

export type ComparedRow = [left: ComparedLine | undefined, right: ComparedLine | undefined];

/** They do not rely on colour. */
export const LINE_SIGNS: Record<ComparedLine["kind"], string> = { same: "", different: "≠", idle: "·" };

function areSame(a: OutlineLine, b: OutlineLine): boolean {
  return a.action !== "" && a.action === b.action;
}

/** How many lines can be paired from each pair of places on. */
function pairCounts(left: readonly OutlineLine[], right: readonly OutlineLine[]): Uint16Array[] {
  const counts = Array.from({ length: left.length + 1 }, () => new Uint16Array(right.length + 1));
  for (let l = left.length - 1; l >= 0; l--) {
    for (let r = right.length - 1; r >= 0; r--) {
      const paired = areSame(left[l], right[r]) ? counts[l + 1][r + 1] + 1 : 0;
      counts[l][r] = Math.max(paired, counts[l + 1][r], counts[l][r + 1]);
    }
  }
  return counts;
}

function unpaired(line: OutlineLine): ComparedLine {
  return { ...line, kind: line.action === "" ? "idle" : "different" };
}

/** Lays two programs out so that as many lines as can be face their equals. */
export function sideBySide(left: readonly OutlineLine[], right: readonly OutlineLine[]): ComparedRow[] {
  const counts = pairCounts(left, right);
  const rows: ComparedRow[] = [];
  let l = 0;
  let r = 0;
  while (l < left.length || r < right.length) {
    const hasBoth = l < left.length && r < right.length;
    if (hasBoth && areSame(left[l], right[r])) {
      rows.push([
        { ...left[l++], kind: "same" },
        { ...right[r++], kind: "same" },
      ]);
    } else if (hasBoth && counts[l + 1][r + 1] === counts[l][r]) rows.push([unpaired(left[l++]), unpaired(right[r++])]);
    else if (l < left.length && counts[l + 1][r] === counts[l][r]) rows.push([unpaired(left[l++]), undefined]);
    else rows.push([undefined, unpaired(right[r++])]);
  }
  return rows;
}
