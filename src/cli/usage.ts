import type { Command, CommanderError } from "commander";
import { excerpt } from "../text/characters.ts";
import type { InputError } from "../text/input-error.ts";
import type { Context } from "./context.ts";
import { inputError, messages } from "./messages/index.ts";

export function withExamples(command: Command, { language }: Context, examples: string[]): Command {
  return command.addHelpText(
    "after",
    `\n${messages[language].examplesTitle}\n${examples.map((line) => `  ${line}`).join("\n")}`,
  );
}

/** Commander speaks only English, so its errors are said again from their code and the names that they quote. */
export function usageError({ code, message }: CommanderError): InputError {
  const [first = "", second = ""] = Array.from(message.matchAll(/'([^']*)'/g), (quoted) => excerpt(quoted[1]));
  const likely = /\(Did you mean (?:one of )?(.*)\?\)/.exec(message)?.[1];
  return inputError("usage", ({ usage }) => {
    const causes: Record<string, string> = {
      "commander.unknownCommand": usage.unknownCommand(first),
      "commander.unknownOption": usage.unknownOption(first),
      "commander.missingArgument": usage.missing(first),
      "commander.missingMandatoryOptionValue": usage.missing(first),
      "commander.optionMissingArgument": usage.missingValue(first),
      "commander.excessArguments": usage.tooManyArguments,
      "commander.conflictingOption": usage.conflict(first, second),
    };
    return `${causes[code] ?? usage.other}; ${likely ? usage.didYouMean(likely) : usage.seeHelp}`;
  });
}

/** Commander takes any next word as a flag's value, so `--csv --html r.html` would write a file named `--html`. */
export function refuseFlagsAsValues(command: Command): void {
  const flags = command.options.flatMap(({ short, long }) => [short, long]).filter(Boolean);
  const starved = command.options.find((option) => flags.includes(command.getOptionValue(option.attributeName())));
  if (starved) throw inputError("usage", ({ usage }) => `${usage.missingValue(starved.flags)}; ${usage.seeHelp}`);
}
