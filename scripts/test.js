// Sets everything up and runs the tests. Arguments go to Vitest: `npm test -- test/text`.
import { provideTools } from "./system-tools.js";
import { installDependencies, runNode, runTool } from "./tools.js";

installDependencies();
const skipped = provideTools();
// Said last, where it will be seen, and whether or not the tests pass.
process.on("exit", () => {
  for (const notice of skipped) console.error(notice);
});
if (skipped.length > 0 && process.env.CI === "true") {
  console.error("With CI=true, a skipped suite is a failure.");
  process.exit(1);
}
runNode("scripts/build.js");
runTool("vitest/vitest.mjs", ["run", ...process.argv.slice(2)]);
