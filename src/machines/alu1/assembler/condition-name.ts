import { fold } from "../../../text/characters.ts";
import { CONDITIONS, type Condition } from "../model/conditions.ts";

/** By name, or as the three bits of field X. */
export function conditionNamed(name: string): Condition | undefined {
  const key = fold(name);
  return /^[01]{3}$/.test(key) ? CONDITIONS[Number.parseInt(key, 2)] : CONDITIONS.find((known) => known === key);
}
