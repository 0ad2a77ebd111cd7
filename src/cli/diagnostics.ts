import type { Remark } from "../text/diagnostic.ts";
import { isError } from "../text/diagnostic.ts";
import { renderDiagnostics } from "../text/render-diagnostics.ts";
import type { Context } from "./context.ts";
import { EXIT } from "./context.ts";
import { displayName } from "./input.ts";
import { printNotice } from "./output.ts";

/** Prints the diagnostics. On errors it sets the exit code and returns false. */
export function reportDiagnostics(diagnostics: Remark[], path: string, source: string, context: Context): boolean {
  if (diagnostics.length > 0) printNotice(renderDiagnostics(diagnostics, displayName(path), source, context.language));
  if (!diagnostics.some(isError)) return true;
  context.exitCode = EXIT.assemblyErrors;
  return false;
}
