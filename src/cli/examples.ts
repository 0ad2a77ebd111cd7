import { excerpt } from "../text/characters.ts";
import { alignColumns } from "../text/columns.ts";
import type { Example } from "../text/examples.ts";
import { suggest } from "../text/suggest.ts";
import { inputError } from "./messages/index.ts";

/** The list of a machine's examples, or the one named. `command` is the line that lists them. */
export function exampleText(examples: readonly Example[], name: string | undefined, command: string): string {
  if (name === undefined) return `${alignColumns(examples.map((each) => [each.name, each.title])).join("\n")}\n`;
  const found = examples.find((each) => each.name === name);
  if (found) return found.source;
  const names = examples.map((each) => each.name);
  const likely = suggest(name, names);
  throw inputError("usage", (m) => {
    const wayOut = likely ? m.usage.didYouMean(likely) : m.listExamples(command);
    return `${m.unknownExample(excerpt(name))}; ${wayOut}`;
  });
}
