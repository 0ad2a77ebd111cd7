import { excerpt } from "../text/characters.ts";
import { inputError } from "./messages/index.ts";

/** A parser for a flag that takes one of a few words. */
export function oneOf<Choice extends string>(flag: string, choices: readonly Choice[]): (text: string) => Choice {
  return (text) => {
    const choice = choices.find((each) => each === text.toLowerCase());
    if (!choice) throw inputError("usage", (m) => m.notAChoice(flag, excerpt(text), choices.join(", ")));
    return choice;
  };
}

/** A parser for a flag that takes a whole number. */
export function wholeNumber(flag: string, least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    throw inputError("usage", (m) => m.notInRange(flag, excerpt(text), least, most));
  };
}
