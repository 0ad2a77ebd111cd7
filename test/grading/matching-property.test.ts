import fc from "fast-check";
import { expect, test } from "vitest";
import { groupBy } from "../../src/text/collections.ts";
import { filesOf, planOf } from "./support.ts";

// Few names, so that namesakes, equal initials and shared file names come up all the time.
const person = fc.record({
  surname: fc.constantFrom("Первов", "Первова", "Второв", "Ким"),
  given: fc.constantFrom("Альфа", "Антон", "Бета"),
  patronymic: fc.constantFrom("Антонович", "Борисович"),
});

const FORMS = [
  ({ surname, given }) => `${surname} ${given}`,
  ({ surname, given }) => `${given} ${surname}`,
  ({ surname, given, patronymic }) => `${surname} ${given} ${patronymic}`,
  ({ surname, given, patronymic }) => `${given} ${patronymic} ${surname}`,
  ({ surname, given, patronymic }) => `${surname} ${given[0]}.${patronymic[0]}.`,
  ({ surname, given }) => `${given[0]}. ${surname}`,
  ({ surname }) => surname,
];
const form = fc.constantFrom(...FORMS);
const anyName = fc.tuple(person, form).map(([who, write]) => write(who));
const fileName = fc.oneof(
  fc.constantFrom("lab.alu", "lab.txt", "a/lab.alu"),
  anyName.map((name) => `${name}.alu`),
);
const platformFolder = (who, number) => `${who.given} ${who.surname}_${number}_assignsubmission_file`;

/** Paths in which a name may be anybody's. */
const anyFile = fc.oneof(
  fileName,
  fc.tuple(anyName, fileName).map((parts) => parts.join("/")),
  fc.tuple(person, fc.nat(3), fileName).map(([who, number, name]) => `${platformFolder(who, number)}/${name}`),
);

const anyClass = fc.uniqueArray(anyFile, { maxLength: 8 }).chain((files) => {
  const parts = files.flatMap((file) => [file, ...file.split("/")]);
  const cell = fc.oneof(fc.constant(""), fc.constantFrom("", "lab.alu", ...parts));
  return fc.record({
    files: fc.constant(files),
    rows: fc.array(fc.tuple(anyName, cell), { minLength: 1, maxLength: 6 }),
  });
});

const rosterOf = (rows) => `student;file\n${rows.map((cells) => cells.join(";")).join("\n")}`;
const RUNS = { numRuns: 600 };

test("for any roster and tree, a file serves one student and no file is lost", async () => {
  await fc.assert(
    fc.asyncProperty(anyClass, async ({ rows, files }) => {
      const { jobs, unlisted } = await planOf({ roster: rosterOf(rows), files });
      expect(jobs.map(({ entry }) => [entry.student, entry.file])).toEqual(rows);
      const graded = jobs.filter(({ standing }) => standing === "found");
      for (const [file, sharing] of groupBy(graded, (job) => job.file)) {
        if (sharing.length === 1) continue;
        // The one exception: each row names the very same path, which is no platform's, and the report says so.
        expect(new Set(sharing.map(({ entry }) => entry.file)).size).toBe(1);
        expect([sharing[0].entry.file, file.includes("assignsubmission")]).toEqual([expect.stringMatching(/./), false]);
        for (const { notes } of sharing) expect(notes.map(({ code }) => code)).toContain("common-file");
      }
      const inRows = new Set([...graded.map(({ file }) => file), ...jobs.flatMap(({ otherFiles }) => otherFiles)]);
      expect([...inRows, ...unlisted].sort()).toEqual([...files].sort());
    }),
    RUNS,
  );
});

test("the order of the rows and of the files decides nothing", async () => {
  await fc.assert(
    fc.asyncProperty(anyClass, async ({ rows, files }) => {
      const forward = await filesOf(await planOf({ roster: rosterOf(rows), files }));
      const backward = await planOf({ roster: rosterOf([...rows].reverse()), files: [...files].reverse() });
      expect((await filesOf(backward)).reverse()).toEqual(forward);
    }),
    RUNS,
  );
});

/** Each student may hand in. Under a platform's folder a file may bear any name, even a classmate's. */
const handingIn = fc.record({
  who: person,
  write: form,
  way: fc.constantFrom("none", "platform", "folder", "file"),
  name: fileName,
  extra: fc.constantFrom("", "_ЛР1", " - lab1 (1)"),
});

function pathOf({ who, write, way, name, extra }, number) {
  if (way === "platform") return `${platformFolder(who, number)}/${name}`;
  if (way === "none") return undefined;
  return way === "folder" ? `${number}/${write(who)}${extra}/src/lab.alu` : `${number}/${write(who)}${extra}.alu`;
}

test("where the roster has full names, nobody is graded on another's work, and a lone surname always is found", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(handingIn, { minLength: 1, maxLength: 6 }), async (students) => {
      const paths = students.map(pathOf);
      const roster = rosterOf(students.map(({ who }) => [FORMS[2](who)]));
      const { jobs } = await planOf({ roster, files: paths.filter(Boolean) });
      for (const [index, { standing, file }] of jobs.entries()) {
        if (standing === "found") expect(file).toBe(paths[index]);
        const isAlone = students.filter(({ who }) => who.surname === students[index].who.surname).length === 1;
        if (isAlone) expect(standing).toBe(paths[index] ? "found" : "missing");
      }
    }),
    RUNS,
  );
});
