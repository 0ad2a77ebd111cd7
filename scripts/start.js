// Sets everything up and serves the page. Arguments go to the server: `npm start -- --port 9000`.
import { join } from "node:path";
import { dist, installDependencies, runNode } from "./tools.js";

installDependencies();
runNode("scripts/build.js");
runNode(join(dist, "cli", "alu1.cjs"), ["serve", ...process.argv.slice(2)]);
