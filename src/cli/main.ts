import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { COMMANDS } from "../machines/alu1/cli/commands.ts";
import { printable } from "../text/characters.ts";
import { encodingNamed } from "../text/decode.ts";
import { describePlace, InputError } from "../text/input-error.ts";
import { LANGUAGES, type Language, languageOf } from "../text/language.ts";
import { messages as textMessages } from "../text/messages/index.ts";
import { oneOf } from "./arguments.ts";
import { type Context, EXIT } from "./context.ts";
import { messages } from "./messages/index.ts";
import { printNotice, printResult } from "./output.ts";
import { usageError, withExamples } from "./usage.ts";

/** Read before the parser runs, since the parser's own help and errors need it. */
function chosenLanguage(argv: string[]): Language {
  const flag = argv.findLastIndex((argument) => /^--lang(=|$)/.test(argument));
  const asked = flag < 0 ? undefined : (argv[flag].split("=")[1] ?? argv[flag + 1]);
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const system = (): string => (process.platform === "win32" ? Intl.DateTimeFormat().resolvedOptions().locale : "");
  return languageOf(asked || LC_ALL || LC_MESSAGES || LANG || system());
}

async function defineProgram(argv: string[], context: Context): Promise<Command> {
  const m = messages[context.language];
  const titles: Record<string, string> = m.helpTitles;
  const program = new Command("alu1")
    .exitOverride()
    .configureOutput({ writeOut: printResult, writeErr: printNotice, outputError: () => {} })
    .configureHelp({ showGlobalOptions: true, styleTitle: (title) => titles[title] ?? title })
    .description(m.about)
    .version(version, "-V, --version", m.options.version)
    .helpOption("-h, --help", m.options.help)
    .helpCommand("help [COMMAND]", m.options.help)
    .option("--lang <en|ru>", m.options.lang, oneOf("--lang", LANGUAGES))
    .option("--encoding <NAME>", m.options.encoding, (name) => {
      context.encoding = encodingNamed(name);
    });
  withExamples(program, context, [
    "alu1 examples mul-unsigned -o mul.alu",
    "alu1 run mul.alu --ax 200 --bx 123",
    "alu1 grade mul.alu --task mul:unsigned",
    "alu1 serve",
  ]);
  // Only a command that the arguments name is loaded, so `run` does not wait for the grader or the minimiser.
  for (const [name, { summary, load }] of Object.entries(COMMANDS)) {
    const command = program.command(name).description(summary[context.language]);
    if (argv.includes(name)) (await load()).define(command, context);
  }
  return program;
}

function reportFailure(error: unknown, language: Language): void {
  const known = error instanceof InputError;
  const where = (known && describePlace(error.place)) || "alu1";
  const cause = known ? error.text[language] : messages[language].internalError(String(error));
  printNotice(`${printable(`${where}: ${textMessages[language].severity.error}: ${cause}`)}\n`);
}

export async function main(argv: string[]): Promise<number> {
  const context: Context = { language: chosenLanguage(argv), inputs: [], exitCode: EXIT.ok };
  try {
    const program = await defineProgram(argv, context);
    await program.parseAsync(argv, { from: "user" });
    return context.exitCode;
  } catch (error) {
    if (!(error instanceof CommanderError)) reportFailure(error, context.language);
    else if (error.exitCode === 0) return EXIT.ok;
    else if (error.code !== "commander.help") reportFailure(usageError(error), context.language);
    return EXIT.badInput;
  }
}
