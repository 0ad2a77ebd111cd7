import type { Finding } from "../../../../grading/verdict.ts";
import type { Language } from "../../../../text/language.ts";
import { decode, encode, fits, NUMBER_CODES, type NumberCode } from "../../../../text/number-codes.ts";
import type { StateName } from "../../model/registers.ts";
import { messages } from "../messages/index.ts";
import { answer, type BuiltInTask, sameCode } from "../tasks/built-in.ts";
import { ANY, type Part } from "../tasks/cases.ts";
import { codesOf, isBuiltIn, type Task } from "../tasks/task.ts";
import { accepts, type Judged, RIGHT, valueReader, WRONG } from "./judge.ts";

type SlipMessages = typeof messages.en.slips;
const BYTES: StateName[] = ["C", "D", "A", "B"];

/** A slip is named only if it explains every case that halted. */
function always({ outcomes }: Judged, test: (index: number) => boolean): boolean {
  for (let index = 0; index < outcomes.length; index++) {
    if ((outcomes[index] === RIGHT || outcomes[index] >= WRONG) && !test(index)) return false;
  }
  return true;
}

function isRightIn(judged: Judged, part: Part, registers: StateName[], code: NumberCode): boolean {
  const actual = valueReader(judged.sweep, registers, code);
  return always(judged, (index) => accepts(part, index, actual(index)));
}

function misplaced(judged: Judged, part: Part, m: SlipMessages): Finding | undefined {
  const places =
    part.bits === 8 ? BYTES.map((name) => [name]) : BYTES.flatMap((high) => BYTES.map((low) => [high, low]));
  const found = places.find((registers) => isRightIn(judged, part, registers, part.code));
  return found && { code: "other-register", message: m.otherRegister(found.join("."), part.registers.join(".")) };
}

function miscoded(judged: Judged, part: Part, task: Task, m: SlipMessages): Finding | undefined {
  const wanted = codesOf(task).result;
  if (wanted === "unsigned") return undefined;
  const found = NUMBER_CODES.slice(1).find((code) => {
    if (part.role !== "dump") return isRightIn(judged, part, part.registers, code);
    const actual = valueReader(judged.sweep, part.registers, code);
    return code !== wanted && always(judged, (index) => accepts(part, index, encode(actual(index), wanted)));
  });
  return found && { code: "other-code", message: m.otherCode(found, wanted) };
}

/** Whether the results are those of `goal`, on the cases that it defines. */
function solves(judged: Judged, part: Part, goal: BuiltInTask, swapped = false): boolean {
  const actual = valueReader(judged.sweep, part.registers, goal.codes.result);
  let defined = 0;
  const holds = always(judged, (index) => {
    const pair = judged.cases.operands[index];
    const [a, b] = [decode(pair >> 8, goal.codes.a), decode(pair & 255, goal.codes.b)];
    const wanted = swapped ? answer(goal, b, a) : answer(goal, a, b);
    if (wanted === undefined || !fits(a, goal.codes.a) || !fits(b, goal.codes.b)) return true;
    if (judged.outcomes[index] === WRONG) defined++;
    return actual(index) === wanted;
  });
  return holds && defined >= judged.counts.wrong / 2;
}

function otherTask(judged: Judged, part: Part, { goal }: Task, m: SlipMessages): Finding | undefined {
  if (!isBuiltIn(goal) || part.role !== "result") return undefined;
  if (solves(judged, part, goal, true)) return { code: "swapped-operands", message: m.swappedOperands };
  const found = [...NUMBER_CODES].reverse().find((code) => solves(judged, part, { ...goal, codes: sameCode(code) }));
  return found && { code: "operands-in-other-code", message: m.operandsInOtherCode(found) };
}

function nearMiss(judged: Judged, part: Part, m: SlipMessages): Finding | undefined {
  const { registers, code, bits, values } = part;
  const name = registers.join(".");
  const actual = valueReader(judged.sweep, registers, code);
  const raw = valueReader(judged.sweep, registers, "unsigned");
  const mask = (1 << bits) - 1;
  const wrongOnes = (test: (index: number, wanted: number) => boolean): boolean =>
    always(
      judged,
      (index) => values[index] === ANY || accepts(part, index, actual(index)) || test(index, values[index]),
    );
  const rawGap = (index: number, wanted: number): number => (raw(index) - encode(wanted, code, bits)) & mask;
  if (
    wrongOnes((index, wanted) => Math.abs(actual(index) - wanted) === 1 || [1, mask].includes(rawGap(index, wanted)))
  ) {
    return { code: "off-by-one", message: m.offByOne(name) };
  }
  if (code !== "unsigned" && wrongOnes((index, wanted) => actual(index) === -wanted)) {
    return { code: "wrong-sign", message: m.wrongSign(name) };
  }
  if (wrongOnes((index, wanted) => raw(index) >> 1 === (encode(wanted, code, bits) & (mask >> 1)))) {
    return { code: "shifted-left", message: m.shiftedLeft(name) };
  }
  if (wrongOnes((index, wanted) => (raw(index) & (mask >> 1)) === encode(wanted, code, bits) >> 1)) {
    return { code: "shifted-right", message: m.shiftedRight(name) };
  }
  return undefined;
}

/** Recognises the usual slips behind wrong results. */
export function findSlips(task: Task, judged: Judged, language: Language): Finding[] {
  if (judged.counts.wrong === 0) return [];
  const m = messages[language].slips;
  const { parts } = judged.cases;
  const wrong = parts.filter((part) => !isRightIn(judged, part, part.registers, part.code));
  const names = (some: Part[]): string => some.map((part) => part.registers.join(".")).join(", ");
  const right = parts.filter((part) => !wrong.includes(part));
  const partly = right.length > 0 ? [{ code: "partly-right", message: m.partlyRight(names(right), names(wrong)) }] : [];
  const slips = wrong
    .filter((part) => part.bits >= 8 && part.role !== "overflow")
    .flatMap((part) => {
      const exact = misplaced(judged, part, m) ?? miscoded(judged, part, task, m);
      return exact ?? [otherTask(judged, part, task, m) ?? [], nearMiss(judged, part, m) ?? []].flat();
    });
  return [
    ...partly,
    ...slips.filter((slip, index) => slips.findIndex((each) => each.message === slip.message) === index),
  ];
}
