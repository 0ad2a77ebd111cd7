// What the other scripts share. It imports only Node, since it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const dist = resolve(root, process.env.ALU1_DIST ?? "dist");

/** Ends this script if the command fails. */
function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: "inherit", ...options });
  if (error) console.error(`Cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

export function runNode(script, args = []) {
  run(process.execPath, [resolve(root, script), ...args]);
}

/** By its script rather than through node_modules/.bin, whose shims differ on Windows. */
export function runTool(script, args) {
  runNode(join("node_modules", script), args);
}

/** Installs the locked dependencies, unless this very lock file is installed already. */
export function installDependencies() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`Node ${process.versions.node} is too old: install 20.19 or newer.`);
    process.exit(1);
  }
  const stamp = join(root, "node_modules", ".installed-lock");
  const lock = createHash("sha256")
    .update(readFileSync(join(root, "package-lock.json")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  // On Windows npm is a batch file, which only a shell can start.
  run("npm ci --include=dev --ignore-scripts", [], { shell: true });
  writeFileSync(stamp, lock);
}
