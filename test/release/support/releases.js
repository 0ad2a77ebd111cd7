import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** Holds a folder for each release, named by its version. */
export const RELEASES_FOLDER = resolve(import.meta.dirname, "../../fixtures/release");

export function recordedReleases() {
  const entries = readdirSync(RELEASES_FOLDER, { withFileTypes: true });
  const versions = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  return versions.map((version) => {
    const folder = join(RELEASES_FOLDER, version);
    const read = (name) => JSON.parse(readFileSync(join(folder, name), "utf8"));
    return { version, folder, inputs: join(folder, "inputs"), read };
  });
}
