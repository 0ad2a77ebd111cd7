import { type Language, type Localized, localize, type MessagePicker } from "./language.ts";

/** Where a fault is, as far as it is known. Lines and columns count from 1. */
export interface Place {
  file?: string;
  line?: number;
  column?: number;
}

/** An InputError as plain data, to cross from a worker or to be stored. */
export interface Problem {
  code: string;
  text: Localized;
  place: Place;
}

/** A fault in what a user gave us, as opposed to a fault of ours. */
export class InputError extends Error implements Problem {
  override readonly name = "InputError";

  constructor(
    /** Stable, and the same in every language. */
    readonly code: string,
    readonly text: Localized,
    readonly place: Place = {},
  ) {
    super(describeProblem({ code, text, place }, "en"));
  }
}

/** Makes a layer's own `inputError(code, message, place)` over its catalogues. */
export function inputErrorsFrom<Catalogue>(
  catalogues: Localized<Catalogue>,
): (code: string, message: MessagePicker<Catalogue>, place?: Place) => InputError {
  return (code, message, place) => new InputError(code, localize(catalogues, message), place);
}

export function describePlace({ file, line, column }: Place): string {
  return [file, line, line && column].filter((part) => part !== undefined).join(":");
}

export function describeProblem({ text, place }: Problem, language: Language): string {
  const where = describePlace(place);
  return where ? `${where}: ${text[language]}` : text[language];
}

/** Lets any other error through: that one is a bug of ours. */
export function problemOf(error: unknown): Problem {
  if (!(error instanceof InputError)) throw error;
  return { code: error.code, text: error.text, place: error.place };
}

/** What a user gave, once read, or why it cannot be. */
export interface Reading<T> {
  value?: T;
  problem?: Problem;
}

export function tryReading<T>(read: () => T): Reading<T> {
  try {
    return { value: read() };
  } catch (error) {
    return { problem: problemOf(error) };
  }
}

function placed(error: unknown, place: Place): unknown {
  const problem = problemOf(error);
  if (problem.place.file !== undefined) return error;
  return new InputError(problem.code, problem.text, { ...place, ...problem.place, file: place.file });
}

/** Runs a reader, and adds to its error what the reader could not know of the place. */
export function within<T>(place: Place, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw placed(error, place);
  }
}

/** The same for a reader that has to wait. */
export async function withinAsync<T>(place: Place, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw placed(error, place);
  }
}
