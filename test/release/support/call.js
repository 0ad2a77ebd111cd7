import { readFileSync } from "node:fs";
import { join } from "node:path";

/** `{ textOf: name }` and `{ bytesOf: name }` stand for the content of an input. */
function argumentValue(argument, inputs) {
  if (argument?.textOf) return readFileSync(join(inputs, argument.textOf), "utf8");
  if (argument?.bytesOf) return Uint8Array.from(readFileSync(join(inputs, argument.bytesOf)));
  return structuredClone(argument);
}

/** What a function of the library returns or throws, as plain data. */
export function call(library, inputs, { name, args }) {
  const values = args.map((argument) => argumentValue(argument, inputs));
  try {
    return { returns: library[name](...values) };
  } catch (error) {
    const { message, code, place } = error;
    return { throws: { isError: error instanceof Error, name: error.name, message, code, place } };
  }
}

export function exportsOf(library) {
  return Object.fromEntries(Object.entries(library).map(([name, value]) => [name, typeof value]));
}
