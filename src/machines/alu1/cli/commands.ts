import type { Command } from "commander";
import type { Context } from "../../../cli/context.ts";
import { messages } from "../../../cli/messages/index.ts";
import { type Localized, localize } from "../../../text/language.ts";

interface CommandEntry {
  summary: Localized;
  load: () => Promise<{ define: (command: Command, context: Context) => void }>;
}

function entry(name: keyof typeof messages.en.commands, load: CommandEntry["load"]): [string, CommandEntry] {
  return [name, { summary: localize(messages, (m) => m.commands[name]), load }];
}

export const COMMANDS = Object.fromEntries([
  entry("asm", () => import("./asm.ts")),
  entry("disasm", () => import("./disasm.ts")),
  entry("run", () => import("./run.ts")),
  entry("grade", () => import("./grade.ts")),
  entry("tasks", () => import("./tasks.ts")),
  entry("dumps", () => import("./dumps.ts")),
  entry("examples", () => import("./examples.ts")),
  entry("serve", () => import("../../../cli/commands/serve.ts")),
  entry("verilog", () => import("./verilog.ts")),
  entry("synth", () => import("./synth.ts")),
  entry("logic", () => import("../../../cli/commands/logic.ts")),
]);
