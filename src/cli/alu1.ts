#!/usr/bin/env node
import { loadChunk } from "./code-cache.ts";

const { main } = loadChunk("./main.cjs") as typeof import("./main.ts");

main(process.argv.slice(2)).then((exitCode) => {
  process.exitCode = exitCode;
});
