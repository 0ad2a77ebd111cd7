import type { Encoding } from "../text/decode.ts";
import type { Language } from "../text/language.ts";

export const EXIT = { ok: 0, failed: 1, badInput: 2, assemblyErrors: 3 } as const;

/** What every command shares. */
export interface Context {
  language: Language;
  /** From `--encoding`. */
  encoding?: Encoding;
  /** Every file read so far, which an output must not replace. */
  inputs: string[];
  exitCode: number;
}
