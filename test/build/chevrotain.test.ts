import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { chevrotainWithoutLexer } from "../../scripts/plugins/chevrotain-without-lexer.js";
import { buildProject } from "../support/build.ts";
import { root } from "../support/cli.ts";

const CHEVROTAIN = JSON.stringify(join(root, "node_modules/chevrotain/lib/src/api.js"));

async function bundle(code) {
  const config = { plugins: [chevrotainWithoutLexer()], ssr: { noExternal: true }, build: { ssr: "main.js" } };
  const folder = await buildProject({ "package.json": '{ "type": "module" }', "main.js": code }, config);
  const file = join(folder, "main.js");
  const printed = spawnSync(process.execPath, ["--input-type=module"], { input: readFileSync(file), encoding: "utf8" });
  return [readFileSync(file, "utf8").includes("tokenizeInternal"), printed.stdout.trim()];
}

test("a grammar that cuts its own tokens gets no lexer", async () => {
  const code = `import { EOF, EmbeddedActionsParser } from ${CHEVROTAIN}; console.log(EOF.name, typeof EmbeddedActionsParser.performSelfAnalysis);`;
  expect(await bundle(code)).toEqual([false, "EOF function"]);
});

test("a grammar that asks for the lexer gets one that works", async () => {
  const code = `import { createToken, Lexer } from ${CHEVROTAIN};
    const space = createToken({ name: "Space", pattern: / /, group: Lexer.SKIPPED });
    console.log(new Lexer([space, createToken({ name: "A", pattern: /a+/ })]).tokenize("a aa a").tokens.length);`;
  expect(await bundle(code)).toEqual([true, "3"]);
});
