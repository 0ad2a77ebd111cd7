import { withoutWording } from "../support/compare.js";
import { invoke } from "../support/invoke.js";
import { setOf } from "../support/readers.js";
import { namesListed } from "./inputs.js";
import { INVOCATIONS } from "./invocations.js";

const FIRST_ERROR_EXIT = 2;

/** Of a list, only the names are promised, and not the words that describe them. */
async function listedNames(bin, inputs, invocation) {
  const { stdout } = await invoke(bin, inputs, { ...invocation, stdout: "exact" });
  return setOf(namesListed(stdout));
}

export async function recordCommands(bin, inputs) {
  const records = [];
  for (const { exit, invocation } of INVOCATIONS) {
    const { stderr, ...outcome } = await invoke(bin, inputs, invocation);
    if (outcome.exit !== exit || outcome.stdout?.unreadable) {
      throw new Error(`alu1 ${invocation.args.join(" ")} went wrong, with exit ${outcome.exit}: ${stderr.prose}`);
    }
    if (invocation.stdout === "names") outcome.stdout = await listedNames(bin, inputs, invocation);
    // A refusal must go on saying why. Other notices may come and go.
    if (exit >= FIRST_ERROR_EXIT && stderr.prose) outcome.stderr = stderr;
    records.push({ invocation, outcome: withoutWording(outcome) });
  }
  return records;
}
