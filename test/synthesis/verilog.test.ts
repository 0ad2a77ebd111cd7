import { describe, expect, test } from "vitest";
import { parseKiss2 } from "../../src/synthesis/automaton/kiss2.ts";
import { designUnit } from "../../src/synthesis/design.ts";
import { controlUnitModule } from "../../src/synthesis/verilog/control-unit.ts";
import { tableBench } from "../../src/synthesis/verilog/testbench.ts";
import { fixture } from "../support/programs.ts";
import { iverilog, simulate } from "./icarus.ts";

describe.skipIf(!iverilog)("in Icarus Verilog", () => {
  test.each([
    ["detector", String(fixture("synthesis/detector.kiss2"))],
    ["u2", String(fixture("synthesis/u2.kiss2"))],
    ["odd names", ".i 0\n.o 1\n*/ Ж\\ 0\nЖ\\ */ 1"],
  ])("the unit of the table %s passes its test bench, and fails it with an output inverted", (_, text) => {
    const unit = designUnit(parseKiss2(text), { flipFlop: "jk" });
    const verilog = controlUnitModule(unit) + tableBench(unit);
    expect(simulate(verilog)).toEqual([expect.stringMatching(/^PASS/)]);
    expect(simulate(verilog.replace(/assign y1 = ([^;]*)/, "assign y1 = ~($1)")).at(-1)).toMatch(/^FAIL/);
  });
});
