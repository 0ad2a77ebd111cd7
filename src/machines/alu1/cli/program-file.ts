import type { Context } from "../../../cli/context.ts";
import { reportDiagnostics } from "../../../cli/diagnostics.ts";
import { isError, remarksOf } from "../../../text/diagnostic.ts";
import { type AssembleOptions, type Assembly, translateFile } from "../assembler/translate.ts";
import { readFields, readSource } from "./input.ts";

export interface ProgramFile {
  source: string;
  assembly: Assembly;
  assembled: boolean;
}

/** What explains a faulty line is slow to load, and a right program does not need it. */
async function assembleLightly(source: string, options: AssembleOptions): Promise<Assembly> {
  const assembly = translateFile(source, options);
  if (!assembly.diagnostics.some(isError)) return assembly;
  const { assembleWithHeader } = await import("../assembler/assemble.ts");
  return assembleWithHeader(source, options);
}

export async function assembleFile(
  path: string,
  options: { fields?: string; abstract?: boolean },
  context: Context,
): Promise<ProgramFile> {
  const fields = await readFields(options.fields, context);
  const source = await readSource(path, context);
  const assembly = await assembleLightly(source, { fields, abstract: options.abstract, language: context.language });
  return { source, assembly, assembled: reportDiagnostics(remarksOf(assembly), path, source, context) };
}
