import { fold } from "../../../text/characters.ts";
import { binary } from "../../../text/numbers.ts";

export const REGISTER_BITS = { Ax: 8, Bx: 8, A: 8, B: 8, C: 8, D: 8, P0: 1, P8: 1, DL: 1, DR: 1, CT: 4 } as const;

export type RegisterName = keyof typeof REGISTER_BITS;
/** Raw unsigned values. */
export type Registers = Record<RegisterName, number>;
/** What a micro-operation can write: everything but the operands. */
export type StateName = Exclude<RegisterName, "Ax" | "Bx">;

export const REGISTER_NAMES = Object.keys(REGISTER_BITS) as RegisterName[];
export const STATE_NAMES = REGISTER_NAMES.slice(2) as StateName[];
export const COUNTER_TOP = 8;

export function resetRegisters(Ax: number, Bx: number): Registers {
  return { Ax, Bx, A: 0, B: 0, C: 0, D: 0, P0: 0, P8: 0, DL: 0, DR: 0, CT: 0 };
}

export function largestValue(name: RegisterName): number {
  return name === "CT" ? COUNTER_TOP : 2 ** REGISTER_BITS[name] - 1;
}

/** Bytes in binary, flip-flops and the counter as one digit. */
export function showRegister(name: RegisterName, value: number): string {
  return REGISTER_BITS[name] === 8 ? binary(value, 8) : String(value);
}

/** Finds a register in any letter case and alphabet; the book calls the counter Сч. */
export function registerNamed(name: string): RegisterName | undefined {
  const key = fold(name).trim();
  return key === fold("Сч") ? "CT" : REGISTER_NAMES.find((register) => register.toLowerCase() === key);
}
