export const en = {
  deadEnd: "never reaches y21",
  neverHalts: "the microprogram reaches y21 on none of the test operands, so a test bench has nothing to check",
  noFlowchart: "a flowchart is drawn from a microprogram, and this is a KISS2 table",
};
