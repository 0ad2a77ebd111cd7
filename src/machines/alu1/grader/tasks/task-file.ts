import * as v from "valibot";
import { HINT_STEPS } from "../../../../grading/hints/hint.ts";
import { within } from "../../../../text/input-error.ts";
import { readJsonFile } from "../../../../text/json-file.ts";
import { MAX_TABLE_BYTES, MAX_TEXT_BYTES } from "../../../../text/limits.ts";
import type { NamedBytes, OpenBeside } from "../../../../text/named-bytes.ts";
import { NUMBER_CODES } from "../../../../text/number-codes.ts";
import { range } from "../../../../text/numbers.ts";
import { decodeSource } from "../../assembler/source-file.ts";
import { checkFields, fieldsSchema, parseFieldTable } from "../../model/field-table-file.ts";
import { MOST_CYCLES } from "../../model/run.ts";
import { MEMORY_WORDS } from "../../model/word.ts";
import { inputError } from "../messages/index.ts";
import { builtInTask } from "./built-in.ts";
import { type DumpOptions, readDumps } from "./dumps.ts";
import { stateRegister, type Task, withRules } from "./task.ts";

const VERSION = 1;

function count(most: number): v.GenericSchema<unknown, number | undefined> {
  return v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(most)));
}

const schema = v.strictObject({
  version: v.optional(v.literal(VERSION)),
  task: v.optional(v.string()),
  dumps: v.optional(v.string()),
  code: v.optional(v.picklist(NUMBER_CODES)),
  base: v.optional(v.picklist([2, 10])),
  result: v.optional(v.array(v.string())),
  overflow: v.optional(v.string()),
  maxWords: count(MEMORY_WORDS),
  maxCycles: count(MOST_CYCLES),
  fields: v.optional(v.lazy((value) => (typeof value === "string" ? v.string() : fieldsSchema))),
  warningsAsFailures: v.optional(v.boolean()),
  hints: v.optional(v.union([v.boolean(), v.picklist(range(HINT_STEPS + 1))])),
});

export interface TaskFileOptions extends DumpOptions {
  open: OpenBeside;
}

export function readTaskFile({ name, bytes }: NamedBytes, options: TaskFileOptions): Task {
  const { open, encoding } = options;
  return within({ file: name }, () => {
    const { value, placeOf } = readJsonFile(decodeSource(bytes, encoding), schema, VERSION);
    const at = <T>(key: string, read: () => T): T => within(placeOf([key]), read);
    const { task: id, dumps, fields, result, overflow, maxWords, maxCycles, warningsAsFailures } = value;
    if ((id === undefined) === (dumps === undefined)) throw inputError("bad-task", (m) => m.taskOrDumps, placeOf([]));

    const goal =
      dumps === undefined
        ? at("task", () => builtInTask(id ?? ""))
        : readDumps(open(dumps, name, MAX_TABLE_BYTES), {
            code: options.code ?? value.code,
            base: options.base ?? value.base,
            encoding,
          });
    const task: Task = { name, goal };
    if (value.hints !== undefined && value.hints !== true) task.hints = Number(value.hints);
    if (typeof fields === "string") {
      const file = open(fields, name, MAX_TEXT_BYTES);
      task.fields = within({ file: file.name }, () => parseFieldTable(decodeSource(file.bytes, encoding)));
      task.fieldsFile = file.name;
    } else if (fields) {
      task.fields = checkFields(fields, placeOf);
      task.fieldsFile = name;
    }
    const limited = withRules(task, { maxWords, maxCycles, warningsAsFailures });
    const placed = at("result", () => withRules(limited, { result: result?.map(stateRegister) }));
    return at("overflow", () =>
      withRules(placed, { overflow: overflow === undefined ? undefined : stateRegister(overflow) }),
    );
  });
}
