import { defineConfig } from "vitest/config";
import { chevrotainWithoutLexer } from "./scripts/plugins/chevrotain-without-lexer.js";

/** The page and the tests. scripts/build.js adds the single file, the command and the library. */
export default defineConfig({
  // Relative addresses let the page live under any sub-path.
  base: "./",
  plugins: [chevrotainWithoutLexer()],
  worker: { plugins: () => [chevrotainWithoutLexer()] },
  build: { assetsDir: "", chunkSizeWarningLimit: 2000, modulePreload: false },
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/seed.ts"],
    // Vitest leaves one core idle, which on two cores would double the time.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 15_000 } },
  },
});
