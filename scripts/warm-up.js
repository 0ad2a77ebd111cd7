// Usage: node scripts/warm-up.js FOLDER. Runs the built command once, and saves the bytecode that it needed.
import { createRequire } from "node:module";
import { join } from "node:path";

const { loadChunk, saveCodeCache } = createRequire(import.meta.url)(join(process.argv[2], "code-cache.cjs"));
const { main } = loadChunk("./main.cjs");
process.exitCode = await main(["run", "microprograms/mul-unsigned.alu", "--ax", "200", "--bx", "123"]);
saveCodeCache();
