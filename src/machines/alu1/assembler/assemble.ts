import type { Language } from "../../../text/language.ts";
import { readExplainedLine } from "./explaining-reader.ts";
import {
  type AssembleOptions,
  type Assembly,
  type FileAssembly,
  translate,
  translateFile,
  translateToWords,
  type UnencodedProgram,
} from "./translate.ts";

// The assembler with its best explanations. `alu1 run` loads this file only for a source that has an error.

export type { AssembleOptions, Assembly, FileAssembly, UnencodedProgram };

/** Never throws: whatever is wrong with the text is in the diagnostics. */
export function assemble(source: string, options: AssembleOptions = {}): Assembly {
  return translateToWords(source, options, readExplainedLine);
}

/** As `assemble`, but unless a field table is given, the one in the source's header comments is used. */
export function assembleWithHeader(source: string, options: AssembleOptions = {}): FileAssembly {
  return translateFile(source, options, readExplainedLine);
}

/** For a hardwired unit, which has no fields: any micro-operations may share a clock, and they mean nothing. */
export function assembleUnencoded(source: string, language: Language = "en"): UnencodedProgram {
  return translate(source, { abstract: true }, language, readExplainedLine);
}

/** Gives an address its label, where it has one. */
export function addressNamer(labels: Record<string, number>): (address: number) => string {
  const names = new Map(Object.entries(labels).map(([name, address]) => [address, name]));
  return (address) => names.get(address) ?? String(address);
}
