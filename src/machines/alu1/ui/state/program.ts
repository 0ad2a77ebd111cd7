import * as v from "valibot";
import { withPlainLineEnds } from "../../../../text/characters.ts";
import { NUMBER_CODES } from "../../../../text/number-codes.ts";
import { inputError } from "../../../../ui/messages/index.ts";
import { checkFields, fieldsSchema } from "../../model/field-table-file.ts";
import { MEMORY_WORDS, WORD_BITS } from "../../model/word.ts";

/** Of a program in the browser's storage and in a share link. */
const VERSION = 1;

const taskChoice = v.union([
  v.object({ id: v.string() }),
  v.object({
    kind: v.picklist(["task", "dumps"]),
    /** The first is the task file or the dumps. Each character of `bytes` is one byte of the file as it was given. */
    files: v.pipe(v.array(v.object({ name: v.string(), bytes: v.string() })), v.minLength(1)),
    base: v.optional(v.picklist([2, 10])),
  }),
]);

const word = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(2 ** WORD_BITS - 1));

const schema = v.object({
  name: v.string(),
  source: v.pipe(v.string(), v.transform(withPlainLineEnds)),
  /** Control memory filled by hand, which then stands in place of the source. */
  words: v.optional(v.pipe(v.array(word), v.maxLength(MEMORY_WORDS))),
  /** As typed, so that a change of code keeps the number. */
  ax: v.string(),
  bx: v.string(),
  code: v.picklist(NUMBER_CODES),
  task: v.optional(taskChoice),
  fields: v.optional(fieldsSchema),
});

/** All that a student has set for one microprogram. */
export type Program = v.InferOutput<typeof schema>;
export type TaskChoice = v.InferOutput<typeof taskChoice>;

export function serializeProgram(program: Program): string {
  return JSON.stringify({ version: VERSION, ...program });
}

/** Throws if the text is not a program that this version can read whole. */
export function parseProgram(text: string): Program {
  const data = JSON.parse(text);
  if (data?.version > VERSION) throw inputError("newer-version", (m) => m.share.newer);
  v.parse(v.literal(VERSION), data?.version);
  const program = v.parse(schema, data);
  if (program.fields) checkFields(program.fields);
  return program;
}

/** Whether two programs hold the same work, whatever their operands and task. */
export function isSameWork(a: Program, b: Program): boolean {
  const work = ({ source, words, fields }: Program): string => JSON.stringify([source, words, fields]);
  return work(a) === work(b);
}
