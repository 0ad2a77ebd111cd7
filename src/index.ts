export { assemble } from "./assembler/assemble.ts";
