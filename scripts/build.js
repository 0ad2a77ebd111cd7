// Usage: node scripts/build.js [cli] [lib] [page] [single]. ALU1_DIST moves the output from dist/.
import { chmodSync, existsSync, readdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { commanderWithoutChildren } from "./plugins/commander-without-children.js";
import { licenseNotices } from "./plugins/license-notices.js";
import { oldBrowsers } from "./plugins/old-browsers.js";
import { dist, root, runTool } from "./tools.js";

const shared = { root, logLevel: "warn" };
const license = { fileName: "third-party-licenses.txt" };

/** A large class is graded on threads, which start from a file of their machine. */
const gradingWorkers = Object.fromEntries(
  readdirSync(join(root, "src", "machines"))
    .map((id) => [`${id}-worker`, `src/machines/${id}/cli/worker.ts`])
    .filter(([, path]) => existsSync(join(root, path))),
);

const targets = {
  // CommonJS starts sooner than a module does, and `alu1 run` is mostly start-up.
  async cli() {
    await build({
      ...shared,
      plugins: [commanderWithoutChildren()],
      ssr: { noExternal: true },
      build: {
        ssr: true,
        target: "node20",
        minify: true,
        license,
        outDir: join(dist, "cli"),
        emptyOutDir: true,
        rolldownOptions: {
          input: { alu1: "src/command.ts", ...gradingWorkers },
          output: { format: "cjs", entryFileNames: "[name].cjs", chunkFileNames: "[name]-[hash].cjs" },
        },
      },
    });
    chmodSync(join(dist, "cli", "alu1.cjs"), 0o755);
  },

  async lib() {
    const lib = { entry: "src/index.ts", formats: ["es"], fileName: "index" };
    await build({ ...shared, build: { lib, license, outDir: join(dist, "lib"), emptyOutDir: true } });
    rmSync(join(dist, "types"), { recursive: true, force: true });
    runTool("typescript/bin/tsc", ["--project", "tsconfig.types.json", "--outDir", join(dist, "types")]);
  },

  async page() {
    const plugins = [oldBrowsers(), licenseNotices()];
    await build({ ...shared, plugins, build: { outDir: join(dist, "page"), emptyOutDir: true } });
  },

  // It goes beside the page, which offers it for download.
  async single() {
    const outDir = join(dist, "single");
    // The plug-in takes the policy in the reports' template, a string in the script, for the page's own.
    const onLog = (level, log, pass) => log.message.includes("Content-Security-Policy") || pass(level, log);
    const output = { outDir, emptyOutDir: true, rolldownOptions: { onLog } };
    const plugins = [oldBrowsers({ inline: true }), licenseNotices({ inline: true }), viteSingleFile()];
    await build({ ...shared, plugins, build: output });
    renameSync(join(outDir, "index.html"), join(dist, "page", "alu1.html"));
    rmSync(outDir, { recursive: true });
  },
};

const asked = process.argv.slice(2);
for (const [name, make] of Object.entries(targets)) if (asked.length === 0 || asked.includes(name)) await make();
