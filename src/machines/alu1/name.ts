import type { MachineName } from "../../grading/grader.ts";

export const ALU1: MachineName = { id: "alu1", title: "ALU-1" };
