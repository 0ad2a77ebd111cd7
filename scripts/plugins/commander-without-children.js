const COMMANDER_FILE = "/commander/lib/command.js";
const CHILD_PROCESS = "require('node:child_process')";
const HELP = "Fit scripts/plugins/commander-without-children.js to this version of commander, or remove it.";

/** Commander wants child processes only for commands in files of their own, and they bring in all Node's streams. */
export function commanderWithoutChildren() {
  let isPatched = false;
  return {
    name: "commander-without-children",
    transform(code, id) {
      if (!id.endsWith(COMMANDER_FILE)) return null;
      if (!code.includes(CHILD_PROCESS)) this.error(`${id} no longer has ${CHILD_PROCESS}. ${HELP}`);
      isPatched = true;
      return code.replaceAll(CHILD_PROCESS, "{}");
    },
    buildEnd(earlierError) {
      if (!earlierError && !isPatched) this.error(`The build never loaded ${COMMANDER_FILE}. ${HELP}`);
    },
  };
}
