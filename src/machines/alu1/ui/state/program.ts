import * as v from "valibot";
import { withPlainLineEnds } from "../../../../text/characters.ts";
import { NUMBER_CODES } from "../../../../text/number-codes.ts";
import { inputError } from "../../../../ui/messages/index.ts";
import type { ProgramCodec } from "../../../../ui/state/codec.ts";
import { taskChoiceSchema } from "../../grader/tasks/task-choice.ts";
import { checkFields, fieldsSchema } from "../../model/field-table-file.ts";
import { MEMORY_WORDS, WORD_BITS } from "../../model/word.ts";

/**
 * Of a program in the browser's storage and in a share link. Version 1 has no `machine` key:
 * a released page would drop it, and open another machine's program as ALU-1's.
 */
const VERSION = 1;

/** Larger task files would crowd the programs themselves out of a browser's few megabytes. */
export const MAX_STORED_TASK_BYTES = 256 * 1024;

const word = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(2 ** WORD_BITS - 1));

const schema = v.object({
  name: v.string(),
  source: v.pipe(v.string(), v.transform(withPlainLineEnds)),
  /** Control memory filled by hand, which then takes the place of the source. */
  words: v.optional(v.pipe(v.array(word), v.maxLength(MEMORY_WORDS))),
  /** As typed, so that a change of code keeps the number. */
  ax: v.string(),
  bx: v.string(),
  code: v.picklist(NUMBER_CODES),
  task: v.optional(taskChoiceSchema),
  fields: v.optional(fieldsSchema),
});

/** All that a student has set for one microprogram. */
export type Alu1Program = v.InferOutput<typeof schema>;

function serialize(program: Alu1Program): string {
  return JSON.stringify({ version: VERSION, ...program });
}

function parse(text: string): Alu1Program {
  const data = JSON.parse(text);
  if (data?.version > VERSION) throw inputError("newer-version", (m) => m.share.newer);
  v.parse(v.literal(VERSION), data?.version);
  const program = v.parse(schema, data);
  if (program.fields) checkFields(program.fields);
  return program;
}

function isSameWork(a: Alu1Program, b: Alu1Program): boolean {
  const work = ({ source, words, fields }: Alu1Program): string => JSON.stringify([source, words, fields]);
  return work(a) === work(b);
}

function isEmpty({ source, words }: Alu1Program): boolean {
  return words ? words.length === 0 : source.trim() === "";
}

function storable(program: Alu1Program): Alu1Program {
  const files = program.task && "files" in program.task ? program.task.files : [];
  const size = files.reduce((sum, { bytes }) => sum + bytes.length, 0);
  return size > MAX_STORED_TASK_BYTES ? { ...program, task: undefined } : program;
}

export const codec: ProgramCodec<Alu1Program> = {
  linkPrefix: "#program=",
  serialize,
  parse,
  isSameWork,
  isEmpty,
  storable,
};
