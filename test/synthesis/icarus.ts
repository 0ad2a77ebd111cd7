import { execFileSync } from "node:child_process";
import { dirname, join } from "node:path";
import { findTool } from "../../scripts/system-tools.js";
import { scratch } from "../support/cli.ts";

export const iverilog = findTool("iverilog");

/** The lines that a design prints in Icarus Verilog. */
export function simulate(verilog) {
  const cwd = scratch({ "design.v": verilog });
  execFileSync(iverilog, ["-g2005", "-o", "design", "design.v"], { cwd });
  const printed = execFileSync(join(dirname(iverilog), "vvp"), ["design"], { cwd, encoding: "utf8" });
  return printed.split(/\r?\n/).filter((line) => line && !line.includes("$finish"));
}
