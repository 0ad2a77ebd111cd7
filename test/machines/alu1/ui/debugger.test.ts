import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { assemble } from "../../../../src/machines/alu1/assembler/assemble.ts";
import { DEFAULT_FIELDS } from "../../../../src/machines/alu1/model/field-table.ts";
import { resetRegisters } from "../../../../src/machines/alu1/model/registers.ts";
import { runMemory } from "../../../../src/machines/alu1/model/run.ts";
import { parseCondition } from "../../../../src/machines/alu1/ui/debugger/watch.ts";
import { traceCsv } from "../../../../src/ui/debugger/trace.ts";
import { formatVcd } from "../../../../src/ui/debugger/vcd.ts";
import { example } from "../../../support/programs.ts";
import { program, tab } from "./support.ts";

const back = (run) => run.seek(run.position - 1);
const ADD = "y0, y2, y14\ny1, y3\ny4, y6, y8, y16, y24\ny21";
const COUNT = "y22\n# again\nloop: y23; x4, 1, loop\ny21";
const workspaceFor = (source, ax = "5", bx = "7") => tab(program(source, { ax, bx })).workspace;
const unsigned = () => "unsigned";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

describe("a program's run", () => {
  test("steps to the product, and back to the reset", () => {
    const { run } = workspaceFor(example("mul-unsigned"), "200", "123");
    while (run.canStep) run.step();
    expect([run.status, run.now.registers.C * 256 + run.now.registers.D]).toEqual(["halted", 200 * 123]);
    while (run.position > 0) back(run);
    expect(run.now.registers).toEqual(resetRegisters(200, 123));
  });

  test("an edit changes what follows, and going back undoes it", () => {
    const workspace = workspaceFor(ADD);
    workspace.run.seek(2);
    workspace.flipBit("A", 4);
    expect(workspace.run.moments.at(-1).registers.C).toBe(5 + 16 + 7);
    back(workspace.run);
    expect([workspace.run.now.cycles, workspace.run.now.registers.A]).toEqual([2, 5]);
    expect(workspace.run.moments.at(-1).registers.C).toBe(5 + 7);
  });

  test("an edit after the halt does not start the machine again", () => {
    const workspace = workspaceFor(ADD);
    workspace.run.seek(99);
    workspace.flipBit("C", 0);
    expect([workspace.run.status, workspace.run.totalCycles, workspace.run.now.registers.C]).toEqual(["halted", 4, 13]);
  });

  test("a flip before the first clock changes the operand, and the counter never passes 8", () => {
    const workspace = workspaceFor(ADD);
    workspace.flipBit("Bx", 3);
    expect(workspace.program.bx).toBe("15");
    workspace.flipBit("CT", 0);
    workspace.flipBit("CT", 3);
    expect(workspace.run.now.registers.CT).toBe(8);
  });

  test("finds the last write, even of the same value", () => {
    const { run } = workspaceFor("y0, y2\ny0, y2\ny1, y3\ny21");
    run.seek(4);
    expect(["A", "B", "C"].map((name) => run.lastWrite(name))).toEqual([2, 3, -1]);
  });

  test("a comment keeps the place in the run; a new word, an error or a bad operand does not", () => {
    const workspace = workspaceFor(ADD);
    workspace.run.seek(2);
    workspace.programs.update({ source: `# note\n${ADD}` });
    expect(workspace.run.position).toBe(2);
    workspace.programs.update({ source: `y22\n${ADD}` });
    expect([workspace.run.position, workspace.run.totalCycles]).toEqual([0, 5]);
    workspace.programs.update({ ax: "256" });
    expect(workspace.run.canStep).toBe(false);
    workspace.programs.update({ ax: "1", source: "y99" });
    expect([workspace.run.canStep, workspace.assembly.words]).toEqual([false, []]);
  });
});

describe("the player", () => {
  test("keeps to its speed", () => {
    const { player, run } = workspaceFor(COUNT);
    player.set({ speed: 4 });
    player.play();
    vi.advanceTimersByTime(1000);
    player.pause();
    vi.advanceTimersByTime(1000);
    expect(run.now.cycles).toBe(5);
  });

  test("stops before a line, or the word after a comment, and goes on from there", () => {
    const { player, run } = workspaceFor(COUNT);
    player.set({ speed: Number.POSITIVE_INFINITY, breakpoints: [2] });
    const counts = [1, 2, 3].map(() => {
      player.play();
      return run.now.registers.CT;
    });
    expect([counts, player.stopCause]).toEqual([[0, 1, 2], { line: 3 }]);
  });

  test("stops as a condition becomes true, and only then", () => {
    const workspace = workspaceFor(COUNT);
    const { player, run } = workspace;
    player.set({ watches: [workspace.parseWatch("CT > 3")] });
    player.play();
    vi.runAllTimers();
    expect(run.now.registers.CT).toBe(4);
    player.play();
    vi.runAllTimers();
    expect(run.status).toBe("halted");
  });

  test("an endless loop ends at the limit on clocks", () => {
    const { player, run } = workspaceFor("L: ; 1, 0, L");
    player.play(99);
    vi.runAllTimers();
    expect([run.status, run.now.cycles, player.isRunning]).toEqual(["cycle-limit", 10_000, false]);
  });
});

describe("conditions", () => {
  const at = (changes) => ({ ...resetRegisters(0, 0), ...changes });
  test.each([
    ["C changes", { C: 1 }, { D: 1 }],
    ["С меняется", { C: 9 }, {}],
    ["Сч=4", { CT: 4 }, { CT: 5 }],
    ["х1 = 1", { P8: 1 }, { DL: 1 }],
    ["A <= -2", { A: 254 }, { A: 255 }],
    ["B == 0x80", { B: 128 }, { B: 127 }],
  ])("%s", (text, firing, quiet) => {
    const { isMet } = parseCondition(text, (name) => (name === "CT" ? "unsigned" : "twos"));
    expect([isMet(at({}), at(firing)), isMet(at({}), at(quiet))]).toEqual([true, false]);
  });

  test.each([
    ["CT", /such as/],
    ["Q7 = 1", /`Q7` is not one of/],
    ["CT = 9", /never more than 8/],
    ["A = many", /not a number/],
  ])("refuses %s", (text, reason) => expect(() => parseCondition(text, unsigned)).toThrow(reason));
});

describe("the other ways of working", () => {
  function clockByHand(hand, ...clocks) {
    for (const ops of clocks) {
      for (const op of ops.split(" ")) hand.toggle(op, DEFAULT_FIELDS);
      hand.step();
    }
  }

  test("clocks made by hand become a program with the same result, and outlive new operands", () => {
    const workspace = workspaceFor("y21");
    const { hand } = workspace.runs;
    clockByHand(hand, "y0 y2", "y1 y3", "y4 y6 y8 y16 y24", "y22");
    back(hand);
    workspace.programs.update({ ax: "30" });
    expect(hand.now.registers.C).toBe(37);
    const { memory } = assemble(hand.toSource("en"));
    expect(runMemory(memory, 100, 11)).toMatchObject({ status: "halted", cycles: 4, registers: { C: 111 } });
  });

  test.each([
    ["y0", "y1"],
    ["y26", "y24"],
  ])("%s refuses %s", (first, second) => {
    const { hand } = workspaceFor("y21").runs;
    for (const op of [first, second]) hand.toggle(op, DEFAULT_FIELDS);
    expect([hand.picked, hand.refused]).toEqual([[first], second]);
  });

  test("the control unit alone follows conditions set by hand", () => {
    const workspace = workspaceFor("wait: y1; x5, 1, wait\ny21");
    workspace.setMode("control");
    workspace.run.step();
    expect(workspace.run.now.address).toBe(0);
    workspace.runs.control.toggle("x5");
    workspace.run.step();
    workspace.run.step();
    expect([workspace.run.status, workspace.run.now.cycles]).toEqual(["halted", 3]);
  });
});

describe("exports", () => {
  const workspace = workspaceFor(ADD);

  test("CSV keeps bytes as binary", () => {
    const csv = traceCsv(workspace.trace, "ru");
    expect(csv.split("\r\n")[4]).toBe(
      "3;2;3;y4 y6 y8 y16 y24;;0b00001100;0b00001100;0b00000101;0b00000111;0b00001100;0b00000000;0;0;0;0;0;3",
    );
  });

  test("VCD gives each change once, at its clock", () => {
    const vcd = formatVcd(workspace.trace, "alu1");
    const changesOf = (name) => {
      const id = new RegExp(`wire \\d+ (\\S+) ${name} `).exec(vcd)[1];
      return vcd.split(/^#/m).flatMap((moment) => {
        const value = new RegExp(`^b?([01]+) ?${id}$`, "m").exec(moment)?.[1];
        return value ? [[Number.parseInt(moment, 10), Number.parseInt(value, 2)]] : [];
      });
    };
    expect(changesOf("C")).toEqual([
      [0, 0],
      [30, 12],
    ]);
    expect(changesOf("y3")).toEqual([
      [0, 0],
      [20, 1],
      [30, 0],
    ]);
  });
});
