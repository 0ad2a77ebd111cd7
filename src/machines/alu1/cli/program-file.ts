import { type Context, EXIT } from "../../../cli/context.ts";
import { displayName, readFields, readSource } from "../../../cli/input.ts";
import { printNotice } from "../../../cli/output.ts";
import { type Diagnostic, isError } from "../../../text/diagnostic.ts";
import { renderDiagnostics } from "../../../text/render-diagnostics.ts";
import { type Assembly, assemble } from "../assembler/assemble.ts";

/** Prints the diagnostics. On errors it sets the exit code and returns false. */
export function reportDiagnostics(diagnostics: Diagnostic[], path: string, source: string, context: Context): boolean {
  if (diagnostics.length > 0) printNotice(renderDiagnostics(diagnostics, displayName(path), source, context.language));
  if (!diagnostics.some(isError)) return true;
  context.exitCode = EXIT.assemblyErrors;
  return false;
}

export interface ProgramFile {
  source: string;
  assembly: Assembly;
  assembled: boolean;
}

export async function assembleFile(
  path: string,
  options: { fields?: string; abstract?: boolean },
  context: Context,
): Promise<ProgramFile> {
  const fields = await readFields(options.fields, context);
  const source = await readSource(path, context);
  const assembly = assemble(source, { fields, abstract: options.abstract, language: context.language });
  return { source, assembly, assembled: reportDiagnostics(assembly.diagnostics, path, source, context) };
}
