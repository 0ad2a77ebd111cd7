import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

// `alu1 run` is mostly start-up, and most of that is compiling. Node 20 keeps no bytecode between runs, so the
// build saves it beside each chunk. Another version of Node rejects it and compiles as usual.

const loaded = new Map<string, { script: Script; module: { exports: unknown } }>();

/** `require` for the command's own chunks, which lie in one folder. */
export function loadChunk(name: string): unknown {
  if (!name.startsWith("./")) return require(name);
  const filename = join(import.meta.dirname, name);
  const known = loaded.get(filename);
  if (known) return known.module.exports;
  const cachedData = existsSync(`${filename}.cache`) ? readFileSync(`${filename}.cache`) : undefined;
  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, "utf8")}\n})`;
  const script = new Script(source, { filename, cachedData });
  const module = { exports: {} };
  loaded.set(filename, { script, module });
  script.runInThisContext()(module.exports, loadChunk, module, filename, import.meta.dirname);
  return module.exports;
}

/** Saves what has been compiled so far, so it pays to run a command first. */
export function saveCodeCache(): void {
  for (const [filename, { script }] of loaded) writeFileSync(`${filename}.cache`, script.createCachedData());
}
