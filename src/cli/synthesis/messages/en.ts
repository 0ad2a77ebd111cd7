export const en = {
  usage: {
    needsFunction: "give the function: --vars with --ones, or --formula",
  },
  options: {
    vars: (most: number) => `the number of variables, 1 to ${most}; x1 is the most significant`,
    ones: "points where the function is 1, as in 0,2,5-7",
    zeros: "points where it is 0; the rest are then don't-cares",
    dontCare: "points where it does not matter; the rest are then 0",
    formula: 'a formula in place of the lists, as in "x1 !x2 + x3"',
    fanIn: "the most inputs that a gate may have (default: no limit)",
    svg: "draw instead: dnf-map, cnf-map, or the circuit in and-or, nand or nor",
  },
};
