import { strFromU8, strToU8 } from "fflate";
import { InputError } from "../../text/input-error.ts";
import { MAX_TEXT_BYTES } from "../../text/limits.ts";
import { packBytes, unpackBytes } from "../../text/packed-text.ts";
import { inputError } from "../messages/index.ts";
import type { ProgramCodec, StoredProgram } from "./codec.ts";

export const MAX_LINK_CHARACTERS = 64_000;
export const MAX_LINKED_BYTES = 2 * MAX_TEXT_BYTES;

function tooLong(): InputError {
  return inputError("link-too-long", (m) => m.share.tooLong(MAX_LINK_CHARACTERS));
}

/** The fragment of a share link. A browser never sends a fragment to the server. */
export function linkFragment<Program extends StoredProgram>(program: Program, codec: ProgramCodec<Program>): string {
  const bytes = strToU8(codec.serialize(program));
  if (bytes.length > MAX_LINKED_BYTES) throw tooLong();
  const fragment = codec.linkPrefix + packBytes(bytes);
  if (fragment.length > MAX_LINK_CHARACTERS) throw tooLong();
  return fragment;
}

export function programInFragment<Program extends StoredProgram>(
  fragment: string,
  codec: ProgramCodec<Program>,
): Program {
  if (fragment.length > MAX_LINK_CHARACTERS) throw tooLong();
  try {
    // A messenger may wrap a long link, or take in the full stop after it.
    const letters = fragment.slice(codec.linkPrefix.length).replace(/%[\da-f]{2}|[^\w-]/gi, "");
    const bytes = unpackBytes(letters, MAX_LINKED_BYTES);
    if (!bytes) throw tooLong();
    return codec.parse(strFromU8(bytes));
  } catch (error) {
    throw error instanceof InputError ? error : inputError("bad-link", (m) => m.share.damaged);
  }
}
