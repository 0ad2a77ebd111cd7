// Pins a release: `node test/release/record.js PATH`, where PATH is its built checkout or its installed package.
import { copyFileSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { recordBrowser } from "./recorder/browser.js";
import { recordCommands } from "./recorder/commands.js";
import { writeInputs } from "./recorder/inputs.js";
import { recordLibrary } from "./recorder/library.js";
import { runCommand } from "./support/invoke.js";
import { RELEASES_FOLDER } from "./support/releases.js";

const LONGEST_INLINE_JSON = 200;

/** Small values stay on one line, which keeps the records both short and readable. */
function formatJson(value, indent = "") {
  const inline = JSON.stringify(value);
  if (typeof value !== "object" || inline.length <= LONGEST_INLINE_JSON) return inline;
  const isArray = Array.isArray(value);
  const deeper = `${indent}\t`;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  const rows = entries.map(([key, item]) => {
    const label = isArray ? "" : `${JSON.stringify(key)}: `;
    return deeper + label + formatJson(item, deeper);
  });
  const [opening, closing] = isArray ? "[]" : "{}";
  return `${opening}\n${rows.join(",\n")}\n${indent}${closing}`;
}

function refuse(reason) {
  console.error(reason);
  process.exit(2);
}

async function record(dist, bin, folder) {
  const inputs = join(folder, "inputs");
  const write = (name, value) => writeFileSync(join(folder, name), `${formatJson(value)}\n`);
  const catalogue = await writeInputs(bin, inputs);
  // The page goes first, since the others read files that it saves.
  write("browser.json", await recordBrowser(bin, inputs));
  write("commands.json", await recordCommands(bin, inputs));
  const library = await import(pathToFileURL(join(dist, "lib/index.js")));
  write("library.json", recordLibrary(library, inputs, catalogue));
  copyFileSync(join(import.meta.dirname, "recorder/consumer.mts"), join(folder, "consumer.mts"));
}

const [release] = process.argv.slice(2);
if (!release) refuse("Usage: node test/release/record.js PATH-OF-A-BUILT-RELEASE");
const dist = resolve(release, "dist");
const bin = join(dist, "cli/alu1.cjs");
if (!existsSync(bin)) refuse(`There is no ${bin}. Build the release first.`);

const version = (await runCommand(bin, ["--version"])).stdout.trim();
const folder = join(RELEASES_FOLDER, version);
if (existsSync(folder)) refuse(`Release ${version} is recorded already, and a record is never replaced.`);

mkdirSync(folder, { recursive: true });
try {
  await record(dist, bin, folder);
} catch (error) {
  rmSync(folder, { recursive: true });
  throw error;
}
console.log(`Recorded release ${version} in ${folder}`);
