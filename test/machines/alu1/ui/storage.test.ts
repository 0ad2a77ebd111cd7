import { deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assemble } from "../../../../src/machines/alu1/assembler/assemble.ts";
import { DEFAULT_FIELDS } from "../../../../src/machines/alu1/model/field-table.ts";
import { wordFault } from "../../../../src/machines/alu1/model/word.ts";
import { spelledOut } from "../../../../src/machines/alu1/ui/state/hand-memory.ts";
import { codec } from "../../../../src/machines/alu1/ui/state/program.ts";
import { InputError } from "../../../../src/text/input-error.ts";
import { linkFragment, programInFragment } from "../../../../src/ui/state/share-link.ts";
import { anyWords } from "../../../support/programs.ts";
import { fakeStorage } from "../../../support/storage.ts";
import { program, tab } from "./support.ts";

const sources = ({ programs }) => programs.all.map((each) => each.program.source).sort();
const topics = ({ notices }) => notices.shown.map(({ topic }) => topic);
const linkTo = (shared) => linkFragment(shared, codec);
const opened = (fragment) => programInFragment(fragment, codec);
const linkOf = (text) => `#program=${deflateRawSync(text).toString("base64url")}`;

/** Written out in full: what version 1 stored must open in every later version. */
const VERSION_1 = `{"version":1,"name":"лаб","source":"y21","words":[58720256],"ax":"-5","bx":"0x10","code":"twos",
  "task":{"kind":"dumps","files":[{"name":"d.csv","bytes":"Ax,Bx,C\\n10,11,0"}],"base":2},
  "fields":{"Y1":[null,null,null,null,null,null,"y21"],"Y2":["y0"],"Y3":[],"Y4":[],"Y5":[]}}`;

describe("stored programs", () => {
  test("version 1 opens whole", () => {
    const { workspace } = tab(undefined, Object.assign(fakeStorage(), { "alu1.program.a": VERSION_1 }));
    expect([workspace.program.name, workspace.assembly.words, workspace.fields[1][0]]).toEqual([
      "лаб",
      [7 << 23],
      "y0",
    ]);
    expect([workspace.operands.Ax.value, workspace.operands.Bx.value]).toEqual([251, 16]);
    expect(workspace.task.value.goal.rows).toMatchObject([{ Ax: 2, Bx: 3, C: 0 }]);
  });

  test("an example is stored once changed, and nothing that opens overwrites it", () => {
    const storage = fakeStorage();
    const { programs } = tab(program("example"), storage);
    expect(sources(tab(undefined, storage))).toEqual([]);
    programs.update({ source: "mine" });
    programs.preview(program("example"));
    programs.add(program("from a link"));
    programs.add(program("mine"));
    const reloaded = tab(undefined, storage);
    expect(sources(reloaded)).toEqual(["from a link", "mine"]);
    expect(reloaded.programs.all.map((each) => each.program.name).sort()).toEqual(["p", "p (2)"]);
  });

  test("two tabs that edit one program keep both texts", () => {
    const storage = fakeStorage();
    const first = tab(program("start"), storage);
    first.programs.update({ ax: "1" });
    const second = tab(undefined, storage);
    first.programs.update({ source: "first" });
    second.programs.update({ source: "second" });
    first.programs.update({ source: "first, more" });
    expect(sources(tab(undefined, storage))).toEqual(["first, more", "second"]);
    expect([topics(first), topics(second)]).toEqual([[], ["fork"]]);
  });

  test("a tab cannot delete what another has written since, and a deletion can be undone", () => {
    const storage = fakeStorage();
    const first = tab(program("start"), storage);
    first.programs.update({ ax: "1" });
    const second = tab(undefined, storage);
    first.programs.update({ source: "newer" });
    second.programs.removeCurrent();
    expect(sources(tab(undefined, storage))).toEqual(["newer"]);
    first.programs.removeCurrent();
    expect(sources(tab(undefined, storage))).toEqual([]);
    first.notices.shown[0].actions[0].act();
    expect(sources(tab(undefined, storage))).toEqual(["newer"]);
  });

  test("full storage is reported, and the text outlives a look at another program", () => {
    const state = tab(program("short"), fakeStorage(200));
    const { id } = state.programs;
    state.programs.update({ source: "y".repeat(300) });
    state.programs.add(program("other"));
    state.programs.open(id);
    expect([state.programs.current.source.length, topics(state)]).toEqual([300, ["storage"]]);
    state.programs.update({ source: "short again" });
    expect(topics(state)).toEqual([]);
  });

  test.each([
    [256 * 1024, true],
    [256 * 1024 + 1, false],
  ])("task files of %d bytes in all are stored: %s", (size, isStored) => {
    const storage = fakeStorage();
    const state = tab(program("mine"), storage);
    const dumps = "Ax,Bx,C\n2,3,5\n";
    const files = [
      { name: "d.csv", bytes: dumps },
      { name: "notes.txt", bytes: " ".repeat(size - dumps.length) },
    ];
    state.programs.update({ task: { kind: "dumps", files } });
    expect([state.workspace.task.value.name, topics(state)]).toEqual(["d.csv", isStored ? [] : ["task"]]);
    const reloaded = tab(undefined, storage).programs.current;
    expect([reloaded.source, reloaded.task?.files]).toEqual(["mine", isStored ? files : undefined]);
  });

  test.each(["{", "null", '{"version":2,"source":"y21"}', VERSION_1.replace('"y0"', '"y99"')])("keeps %s", (text) => {
    const storage = Object.assign(fakeStorage(), { "alu1.program.a": text, "alu1.settings.v1.program": "a" });
    const { programs } = tab(undefined, storage);
    programs.update({ source: "new work" });
    expect([programs.unreadable, storage["alu1.program.a"]]).toEqual([[{ id: "a", text }], text]);
  });
});

describe("share links", () => {
  test("version 1, packed by zlib, opens whole, even with a full stop after it", () => {
    const { version: _, ...expected } = JSON.parse(VERSION_1);
    expect(opened(`${linkOf(VERSION_1)}.`)).toEqual(expected);
  });

  test("any text comes back", () => {
    fc.assert(
      fc.property(fc.string({ unit: "grapheme", size: "medium" }), (text) => {
        const shared = program(text.replace(/[\r\v\u0085\u2028\u2029]/g, ""), { name: text, task: { id: "lab1:7" } });
        expect(opened(linkTo(shared))).toEqual(shared);
      }),
    );
  });

  test("a cut or made-up link is refused", () => {
    const link = linkOf(VERSION_1);
    const broken = fc.oneof(
      fc.nat(link.length - 4).map((length) => link.slice(0, length)),
      fc.base64String().map((letters) => `#program=${letters}`),
    );
    fc.assert(fc.property(broken, (fragment) => void expect(() => opened(fragment)).toThrow(InputError)));
  });

  test("limits and newer versions are named", () => {
    const noise = fc.sample(fc.noBias(fc.uuid()), 4000).join();
    expect(() => linkTo(program(noise))).toThrow(/64,000 characters/);
    expect(() => opened(linkOf(" ".repeat(30_000_000)))).toThrow(/64,000 characters/);
    expect(() => opened(linkOf('{"version":2}'))).toThrow(/newer version/);
  });
});

test("memory filled by hand assembles to its own words, or gets an error for each word that breaks a rule", () => {
  fc.assert(
    fc.property(anyWords, (words) => {
      const sound = words.filter((word) => !wordFault(word));
      expect(assemble(spelledOut(sound, DEFAULT_FIELDS)).words).toEqual(sound);
      const errors = assemble(spelledOut(words, DEFAULT_FIELDS)).diagnostics.filter(
        (each) => each.severity === "error",
      );
      expect(new Set(errors.map(({ line }) => line)).size).toBe(words.length - sound.length);
    }),
  );
});
