import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const root = resolve(import.meta.dirname, "../..");
export const dist = resolve(root, process.env.ALU1_DIST ?? "dist");
export const bin = join(dist, "cli/alu1.cjs");
export const english = { ...process.env, LC_ALL: "en_US.UTF-8" };

/** Runs the built command, in English and under the heap that the limits are stated for. */
export function alu1(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--max-old-space-size=512", bin, ...args], {
    cwd: root,
    encoding: "utf8",
    env: english,
    maxBuffer: 256 * 1024 * 1024,
    ...options,
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

/** A folder with these files that lasts for one test. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "alu1-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Starts `alu1 serve` on a free port. */
export function startServer(command = bin) {
  const server = spawn(process.execPath, [command, "serve", "--port", "0"], { env: english });
  return new Promise((resolve, reject) => {
    server.stdout.once("data", (line) => resolve({ url: /http\S+/.exec(line)[0], stop: () => server.kill() }));
    server.stderr.once("data", (message) => reject(new Error(String(message))));
  });
}
