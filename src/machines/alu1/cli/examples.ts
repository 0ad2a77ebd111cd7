import type { Command } from "commander";
import type { Context } from "../../../cli/context.ts";
import { inputError, messages } from "../../../cli/messages/index.ts";
import { deliver } from "../../../cli/output.ts";
import { withExamples } from "../../../cli/usage.ts";
import { excerpt } from "../../../text/characters.ts";
import { alignColumns } from "../../../text/columns.ts";
import { suggest } from "../../../text/suggest.ts";
import { examples } from "../assembler/examples.ts";

function exampleText(name: string | undefined, context: Context): string {
  const all = examples(context.language);
  if (name === undefined) return `${alignColumns(all.map((each) => [each.name, each.title])).join("\n")}\n`;
  const found = all.find((each) => each.name === name.replace(/\.alu$/, ""));
  if (found) return found.source;
  const likely = suggest(
    name,
    all.map((each) => each.name),
  );
  throw inputError(
    "usage",
    (m) => `${m.unknownExample(excerpt(name))}; ${likely ? m.usage.didYouMean(likely) : m.listExamples}`,
  );
}

export function define(command: Command, context: Context): void {
  const m = messages[context.language].options;
  withExamples(command, context, ["alu1 examples", "alu1 examples div-restoring -o div.alu"])
    .argument("[NAME]", m.example)
    .option("-o, --output <OUT>", m.output)
    .action((name: string | undefined, { output }: { output?: string }) =>
      deliver(exampleText(name, context), output, context),
    );
}
