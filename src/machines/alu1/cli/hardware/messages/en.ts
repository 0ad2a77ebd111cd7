import { en as common } from "../../../../../cli/synthesis/messages/en.ts";

export const en = {
  usage: {
    onlyWith: (flag: string, other: string) => `${flag} goes only with ${other}`,
    tableForSynth: "this is a KISS2 table, not a microprogram; use `alu1 synth --format verilog`",
    mooreOnly: (flag: string) => `${flag} is for Moore automata with D flip-flops; drop --model and --flip-flop`,
    ownCodes: "U2 chooses its own state codes; drop --codes",
  },
  options: {
    ...common.options,
    specification: "a microprogram or a KISS2 table; - is standard input",
    model: "moore or mealy (default: moore, or what a KISS2 table is)",
    flipFlop: "d (default), t, jk or rs",
    codes: "state codes: binary (default), gray, one-hot, or your own as a1=00,a2=01,…",
    structure: "structure of a Moore unit: p (default), mp, mpc or u2",
    compare: "put the four Moore structures side by side",
    palTerms: (usual: number) => `terms in a PAL cell, for --compare and u2 (default: ${usual})`,
    format: "report (default), json, verilog, kiss2, dot or svg",
    diagram: "what dot and svg show: flowchart (default for a microprogram) or graph",
    testbench: "add a self-checking test bench to the Verilog",
    abstract: "the signals have no datapath behind them, and any may share a clock",
  },
};
