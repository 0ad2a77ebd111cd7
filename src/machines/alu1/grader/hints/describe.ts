import type { Language } from "../../../../text/language.ts";
import type { UnencodedProgram } from "../../assembler/assemble.ts";
import { isJumpTarget } from "../../model/control-unit.ts";
import { inSignalOrder, type Op } from "../../model/operations.ts";
import { addressInBits, type Jump, jumpPartText } from "../../model/word.ts";
import { type Change, type Family, familyOf, linesOf } from "./change.ts";
import { messages } from "./messages/index.ts";

/** What a student would say that a word is for, from the most telling. */
const PURPOSES: Family[] = ["load", "alu", "stop"];

function purposeOf(ops: Op[]): Family {
  return PURPOSES.find((family) => ops.some((op) => familyOf(op) === family)) ?? familyOf(ops[0]);
}

/** Puts the changes of one program into words. */
export class Describer {
  private readonly m;

  constructor(
    private readonly program: UnencodedProgram,
    language: Language,
  ) {
    this.m = messages[language];
  }

  /** What is wrong, without what would be right. */
  fault(change: Change): string {
    const m = this.m.fault;
    const lines = linesOf(change, this.program);
    const [line] = lines;
    switch (change.kind) {
      case "op": {
        const [from, to] = [change.from, change.to].map((op) => op && familyOf(op));
        if (from && to) return from === to ? m.wrongOp(line, to) : m.otherOp(line, from, to);
        return from ? m.extraOp(line, from) : m.missingOp(line, to ?? "stop");
      }
      case "jump":
        return m.jump(line, change.fault);
      case "delete":
        return m.extraWord(line);
      case "swap":
        return m.order(lines);
      case "insert":
        return m.missingWord(line, this.isPastEnd(change), purposeOf(change.ops), change.jump !== undefined);
    }
  }

  edit(change: Change): string {
    const m = this.m.edit;
    const lines = linesOf(change, this.program);
    const [line] = lines;
    const replaced = (from: string | undefined, to: string | undefined): string =>
      from && to ? m.replace(line, from, to) : from ? m.drop(line, from) : m.add(line, to ?? "");
    const word = this.program.memory[change.at];
    switch (change.kind) {
      case "op":
        return replaced(change.from, change.to);
      case "jump":
        return replaced(
          change.fault === "missing" ? undefined : this.jumpText(word),
          change.fault === "extra" ? undefined : this.jumpText({ ...word, ...change.jump }),
        );
      case "delete":
        return m.delete(line);
      case "swap": {
        const hasLabel = Object.values(this.program.labels).some((at) => at === change.at || at === change.at + 1);
        if (change.moves === "ops") return m.swapOps(lines);
        return change.moves === "word" && hasLabel ? `${m.swap(lines)} ${m.labelsStay}` : m.swap(lines);
      }
      case "insert": {
        const insert = m.insert(line, this.isPastEnd(change), this.wordText(change.ops, change.jump));
        return change.takesLabels ? `${insert} ${m.takesLabel}` : insert;
      }
    }
  }

  wordText(ops: readonly Op[], jump: Jump | undefined): string {
    return inSignalOrder(ops).join(", ") + (jump ? this.jumpText(jump) : "");
  }

  private isPastEnd({ at }: Change): boolean {
    return at >= this.program.memory.length;
  }

  private jumpText(jump: Jump): string {
    const { target } = jump;
    const { labels, lines, memory } = this.program;
    const line = lines[target];
    const isWritten = isJumpTarget(memory, target);
    const label = Object.keys(labels).find((name) => labels[name] === target);
    const place = label ?? (isWritten || !line ? addressInBits(target) : this.m.edit.lineAsTarget(line));
    return jumpPartText(jump, place);
  }
}
