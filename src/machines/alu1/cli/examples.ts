import type { Command } from "commander";
import type { Context } from "../../../cli/context.ts";
import { exampleText } from "../../../cli/examples.ts";
import { deliver } from "../../../cli/output.ts";
import { withExamples } from "../../../cli/usage.ts";
import { examples } from "../assembler/examples.ts";
import { messages } from "./messages/index.ts";

function printExample(name: string | undefined, output: string | undefined, context: Context): void {
  const text = exampleText(examples(context.language), name?.replace(/\.alu$/, ""), "alu1 examples");
  deliver(text, output, context);
}

export function define(command: Command, context: Context): void {
  const m = messages[context.language].options;
  withExamples(command, context, ["alu1 examples", "alu1 examples div-restoring -o div.alu"])
    .argument("[NAME]", m.example)
    .option("-o, --output <OUT>", m.output)
    .action((name: string | undefined, { output }: { output?: string }) => printExample(name, output, context));
}
