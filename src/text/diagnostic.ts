/** Replaces `from`…`to` of the source, in UTF-16 offsets, with `insert`. */
export interface Fix {
  title: string;
  from: number;
  to: number;
  insert: string;
}

export interface Diagnostic {
  severity: "error" | "warning";
  /** Stable, and the same in every language. */
  code: string;
  message: string;
  /** From 1. */
  line: number;
  /** From 1, in characters as a reader counts them. */
  column: number;
  /** UTF-16 offset in the source where the span starts. */
  from: number;
  /** UTF-16 offset in the source where the span ends. */
  to: number;
  /** The way out. */
  help?: string;
  fixes?: Fix[];
}

/**
 * Advice that never counts as a warning. It is kept apart from the diagnostics, since released programs count those
 * and know only two severities.
 */
export interface SourceNote extends Omit<Diagnostic, "severity"> {
  severity: "note";
}

/** Whatever is shown beside a source. */
export type Remark = Diagnostic | SourceNote;

/** In the order of the source. */
export function remarksOf(found: { diagnostics: readonly Diagnostic[]; notes?: readonly SourceNote[] }): Remark[] {
  const { diagnostics, notes } = found;
  return notes ? [...diagnostics, ...notes].sort((a, b) => a.from - b.from) : [...diagnostics];
}

export function isError(diagnostic: Remark): boolean {
  return diagnostic.severity === "error";
}
