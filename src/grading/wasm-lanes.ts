import { type Code, canRunWasm, constant, moduleOf, unsigned } from "./wasm.ts";

// WebAssembly's SIMD instructions. A vector is 16 lanes of one byte, unless a name says otherwise.
// A comparison gives a mask: all ones in the lanes where it holds, and zeros in the rest.

export const LANES = 16;

function instruction(opcode: number): Code {
  return [0xfd, unsigned(opcode)];
}

function operator<Operands extends Code[] = [Code, Code]>(opcode: number): (...operands: Operands) => Code {
  const code = instruction(opcode);
  return (...operands) => [operands, code];
}

export const load = (base: Code, offset: number): Code => [base, instruction(0), 0, unsigned(offset)];
export const store = (base: Code, offset: number, value: Code): Code => [
  base,
  value,
  instruction(11),
  0,
  unsigned(offset),
];
export const vector = (bytes: number[]): Code => [instruction(12), bytes];
/** Each lane takes the byte at its place in the 32 of both vectors. */
export const shuffle = (low: Code, high: Code, places: number[]): Code => [low, high, instruction(13), places];

export const equal = operator(35);
export const differs = operator(36);
export const lessSigned = operator(37);
export const less = operator(38);
export const atLeast = operator(44);
export const not = operator<[Code]>(77);
export const and = operator(78);
export const andNot = operator(79);
export const or = operator(80);
export const xor = operator(81);
const bitSelect = operator<[Code, Code, Code]>(82);
/** Bit by bit. */
export const choose = (mask: Code, yes: Code, no: Code): Code => bitSelect(yes, no, mask);
/** Gives an integer, 0 or 1. */
export const isAnySet = operator<[Code]>(83);
export const add = operator(110);
export const subtract = operator(113);
/** Shifts lanes of two bytes by an integer. */
export const shiftPairsRight = operator(141);

// Four lanes of 32 bits. Four such vectors hold an integer for each lane of bytes.

export const everyInt = operator<[Code]>(17);
export const subtractInts = operator(177);

const narrowToBytes = operator(102);
const narrowToPairs = operator(133);
const WIDEN_BYTES = [operator<[Code]>(137), operator<[Code]>(138)];
const WIDEN_PAIRS = [operator<[Code]>(169), operator<[Code]>(170)];

/** Sixteen integers as bytes. One outside 0…255 becomes the nearer of the two. */
export function clampedToBytes([first, second, third, fourth]: Code[]): Code {
  return narrowToBytes(narrowToPairs(first, second), narrowToPairs(third, fourth));
}

/** A quarter of the bytes, 0…3, as integers. */
export function quarterAsInts(bytes: Code, quarter: number): Code {
  return WIDEN_PAIRS[quarter & 1](WIDEN_BYTES[quarter >> 1](bytes));
}

function tryLanes(): boolean {
  return WebAssembly.validate(moduleOf({ parameters: 0, integers: 0 }, isAnySet(everyInt(constant(0)))));
}

let hasLanes: boolean | undefined;

/** False in Safari before 16.4, and on a processor without SSE4.1. */
export function canRunLanes(): boolean {
  hasLanes ??= canRunWasm() && tryLanes();
  return hasLanes;
}
