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

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === "error";
}
