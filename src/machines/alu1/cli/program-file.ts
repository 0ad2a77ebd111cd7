import type { Context } from "../../../cli/context.ts";
import { reportDiagnostics } from "../../../cli/diagnostics.ts";
import { remarksOf } from "../../../text/diagnostic.ts";
import { type Assembly, assembleWithHeader } from "../assembler/assemble.ts";
import { readFields, readSource } from "./input.ts";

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
  const assembly = assembleWithHeader(source, { fields, abstract: options.abstract, language: context.language });
  return { source, assembly, assembled: reportDiagnostics(remarksOf(assembly), path, source, context) };
}
