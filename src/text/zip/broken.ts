import { InputError } from "../input-error.ts";
import { inputError } from "../messages/index.ts";

export function brokenArchive(): InputError {
  return inputError("bad-zip", (m) => m.brokenZip);
}

/** A damaged archive shows as an offset out of range or a stream that does not inflate. */
export async function orBroken<T>(reading: Promise<T>): Promise<T> {
  try {
    return await reading;
  } catch (error) {
    throw error instanceof InputError ? error : brokenArchive();
  }
}
