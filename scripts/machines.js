// The entry files of each machine, found by their names so that a new machine needs no change to the build.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "./tools.js";

function entriesOf(pathOf) {
  const all = readdirSync(join(root, "src", "machines")).map((id) => ({ id, path: pathOf(id) }));
  return all.filter(({ path }) => existsSync(join(root, path)));
}

/** A large class is graded on threads, which start from these. */
export const gradingWorkers = entriesOf((id) => `src/machines/${id}/cli/worker.ts`);

/** ALU-1 is the front door. The name `<id>.html` is kept for a machine's single file. */
export const pages = entriesOf((id) => (id === "alu1" ? "index.html" : `${id}-page.html`));
