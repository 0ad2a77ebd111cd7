import { assemble } from "../../../../src/index.ts";

export const fixed = (source, { from, to, insert }) => source.slice(0, from) + insert + source.slice(to);

/** The source after each fix of its one and only error. */
export function afterEachFix(source, options) {
  const { diagnostics } = assemble(source, options);
  if (diagnostics.length !== 1) throw new Error(`${source}: ${diagnostics.map(({ message }) => message)}`);
  return (diagnostics[0].fixes ?? []).map((fix) => fixed(source, fix));
}
