import { describe, expect, test } from "vitest";
import { contentOf } from "../../src/grading/class/marking.ts";
import { filesOf, moodle, planOf, RIGHT, WRONG } from "./support.ts";

const matched = async (rows, files) => filesOf(await planOf({ roster: `student;file\n${rows.join("\n")}`, files }));
const reasonOf = async (job) => (await contentOf(job)).text.en;
const MISSING = "missing-file";
const SHARED = "shared-file";
const AMBIGUOUS = "ambiguous-file";

describe("names", () => {
  test.each([
    ["Иванов Пётр", "иванов_петр.alu", undefined],
    ["Иванов Пётр", "ИвановПётр.alu", undefined],
    ["Иванов П.С.", "Иванов П. С./lab.alu", undefined],
    ["Иванов П.С.", "иванов_п_с.txt", undefined],
    ["Иванов Пётр", "Иванов Пётр.zip/a/b/c/lab.alu", undefined],
    ["José O'Neil", "jose_oneil.alu", undefined],
    ["student 1", "student_1/lab.alu", undefined],
    ["Иванов Пётр", moodle("Петр Иванов", 12), "order"],
    ["Иванов Пётр", "Петр Иванов_12_assignsubmission_file_Сидоров.alu", "order"],
    ["Иванов Пётр Сергеевич", moodle("Пётр Иванов", 12), "patronymic"],
    ["Иванов Пётр", "Иванов Пётр Сергеевич.alu", "patronymic"],
    ["Абрамович Роман", "Абрамович.alu", "part"],
    ["Иванов Пётр Сергеевич", "ИвановПС.alu", "initials"],
    ["Иванов Пётр Сергеевич", "П.С. Иванов ИВТ-21 в17.alu", "initials,extra-words"],
    ["Иванов Пётр Сергеевич", "Иванов Пётр Умножитель.alu", "patronymic,extra-words"],
    ["Иванов Пётр", "Иванов_ЛР1_готовое_final.alu", "part,extra-words"],
    ["Иванов", moodle("Пётр Иванов", 12), "part"],
    ["Римский-Корсаков Лев", "Римский-Корсаков Л.alu", "initials"],
    ["Ivanov, Petr", "ivanovpetr_LATE_1002_50002_Sidorov.alu", "run-together"],
    ["429", "0429.alu", "zeros"],
    ["429", "lab1_0429.alu", "zeros,extra-words"],
    ["student-7", "student-7 lab 1.alu", "extra-words"],
  ])("%s owns %s", async (student, file, ways) => {
    const { jobs } = await planOf({ roster: `student\n${student}`, files: ["student_2/lab.alu", file] });
    expect([jobs[0].file, jobs[0].match?.code]).toEqual([file, ways]);
  });

  test.each([
    ["Иванов Пётр", "Иванов Павел.alu"],
    ["Иванов Пётр", "иванов_павел.alu"],
    ["Иванов Пётр", "Иванов_ЛР1_Павел2.alu"],
    ["Иванов Пётр", "Иванов.Павел"],
    ["Иванов Пётр", "Иванов_Pavel.alu"],
    ["Иванов Пётр", "Пётр Сидоров.alu"],
    ["Иванов Пётр", "Пётр.alu"],
    ["Иванов Пётр", "Иванова.alu"],
    ["Иванов Антон", "иванова.alu"],
    ["Иванов Пётр", "Иванов С.alu"],
    ["Иванов П.С.", "Иванов С.П..alu"],
    ["Иванов Пётр Сергеевич", "Иванов Пётр Ильич.alu"],
    ["Иванов Пётр Сергеевич", "Иванов Пётр И.alu"],
    ["Иванов Пётр Сергеевич", "Пётр Сергеевич.alu"],
    ["Иванов Пётр", moodle("Лев Сидоров", 12, "Иванов Пётр.alu")],
    ["Иванов Пётр", moodle("Лев Сидоров", 12, "a.zip/Пётр Иванов_13_assignsubmission_file/lab.alu")],
    ["1", "lab 1.alu"],
    ["101", "Г-101/lab.alu"],
    ["student-1", "student-11.alu"],
    ["student-1", "student-2 lab 1.alu"],
  ])("%s does not own %s", async (student, file) => {
    const plan = await planOf({ roster: `student\n${student}`, files: [file] });
    expect([await filesOf(plan), plan.unlisted]).toEqual([[MISSING], [file]]);
  });

  test.each([
    ["Иванов Пётр", "Иваноф Пётр.alu"],
    ["Иванов Пётр", "Ivanov/lab.alu"],
    ["Иванов Пётр", "Иванов Павел.alu"],
  ])("for %s the nearest free file is %s", async (student, file) => {
    const { jobs } = await planOf({ roster: `student\n${student}\nЮдина`, files: ["Игнатов.alu", file, "lab.alu"] });
    expect(await reasonOf(jobs[0])).toContain(`the nearest free file is \`${file}\``);
    expect(await reasonOf(jobs[1])).not.toContain("nearest");
  });
});

describe("doubts", () => {
  test.each([
    [["Ким Лев Ильич", "Ким Лев Петрович"], "Ким Лев/a.alu"],
    [["Ким Лев", "Ким Лев Петрович"], moodle("Лев Ким", 1)],
    [["Ким Лев", "Ким Лидия"], "Ким Л.alu"],
    [["Ким Лев", "Ли Анна"], "Ким Лев и Ли Анна.alu"],
    [["Ким Лев", "Ли Анна"], "Ким Лев/Ли Анна.alu"],
    [["Ким Лев", "Ли Анна;Ким.alu"], "Ким.alu"],
    [["Ким Лев;a.alu", "Ли Анна;c/a.alu"], "c/a.alu"],
  ])("%j would share %s, and each row names both", async (rows, file) => {
    const plan = await planOf({ roster: `student;file\n${rows.join("\n")}`, files: [file] });
    expect([await filesOf(plan), plan.unlisted]).toEqual([[SHARED, SHARED], []]);
    for (const job of plan.jobs) expect(await reasonOf(job)).toMatch(/rows 2 \(Ким Лев.*\), 3 \(/);
  });

  test.each([
    [["Иванов Андрей", "Иванова Анна"], "Лабораторная студента Иванова.alu", [SHARED, SHARED]],
    [["Иванов Андрей", "Иванова Анна"], "Работа Иванова А.alu", [SHARED, SHARED]],
    [["Иванов Андрей", "Иванова Анна"], "ЛР1 от Иванова.alu", [SHARED, SHARED]],
    [["Иванов Пётр", "Иванова Анна"], "Работа Иванова А.alu", [MISSING, "own"]],
    [["Иванов Андрей", "Иванова Анна"], "ЛР1_Иванова.alu", [MISSING, "own"]],
    [["Шевчук Богдан Ильич", "Богдан Елена Петровна"], "Богдан лаба.alu", [SHARED, SHARED]],
    [["Шевчук Богдан Ильич", "Богдан Елена Петровна"], "Богдан Е.П.alu", [MISSING, "own"]],
  ])("a genitive or a given name may be a classmate's surname: %j, %s", async (rows, file, outcomes) => {
    expect(await matched(rows, [file])).toEqual(outcomes.map((each) => (each === "own" ? file : each)));
  });

  test("the fuller name wins, and the exact number", async () => {
    const files = ["Kim.alu", "Kim Lee.alu", "07.alu", "7.alu"];
    expect(await matched(["Kim", "Kim Lee", "07", "7"], files)).toEqual(files);
  });

  test("the file column settles namesakes, for the whole of a folder", async () => {
    const files = [moodle("Лев Ким", 1), moodle("Лев Ким", 1, "old.alu"), moodle("Лев Ким", 2)];
    const rows = ["Ким Лев;Лев Ким_1_assignsubmission_file/lab.alu", "Ким Лев"];
    expect(await matched(rows, files)).toEqual([files[0], files[2]]);
    expect(await matched(rows, files.slice(0, 2))).toEqual([files[0], MISSING]);
  });

  test("a namesake whose cell finds nothing may still be the author", async () => {
    expect(await matched(["Ким Лев;x.alu", "Ким Лев"], [moodle("Лев Ким", 1)])).toEqual([MISSING, SHARED]);
  });

  test("Canvas's namesakes are told apart by their ID", async () => {
    const files = ["kimlev_1002_501_a.alu", "kimlev_1001_502_a.alu"];
    const plan = await planOf({ roster: 'Student,ID\nPoints Possible,\n"Kim, Lev",1001\n"Kim, Lev",1002', files });
    expect(await filesOf(plan)).toEqual([files[1], files[0]]);
  });

  test.each([
    [{ [moodle("Лев Ким", 1)]: RIGHT, [moodle("Лев Ким", 2, "a.pdf")]: "%PDF-" }],
    [{ "Ким Лев.alu": RIGHT, "Ким Лидия.txt": WRONG }],
  ])("one row is not graded on either of two people's files", async (files) => {
    expect(await matched(["Ким Л."], files)).toEqual([AMBIGUOUS]);
  });

  test("a class's zip may be named after one of its students", async () => {
    const files = ["Ким.zip/Ли.alu", "Ким.zip/Орлов.alu", "Ким.zip/lab.alu"];
    expect(await matched(["Ким", "Ли", "Орлов"], files)).toEqual([MISSING, files[0], files[1]]);
  });
});

describe("the file column", () => {
  test("finds a file by a tail of its path, or by its folder", async () => {
    const files = ["c.zip/one/src/a.txt", "c.zip/x/Two.ALU"];
    expect(await matched(["Kim;one", "Lee;x\\two.alu", "Orlov;three.alu"], files)).toEqual([...files, MISSING]);
  });

  test("two students may name one file that is nobody's, and are told so", async () => {
    const { jobs } = await planOf({ roster: "student,file\nKim,a.alu\nLee,a.alu", files: ["c/a.alu"] });
    const row = ["c/a.alu", "Rows 2 (Kim), 3 (Lee) name this one file."];
    expect(jobs.map(({ file, notes }) => [file, notes[0].text.en])).toEqual([row, row]);
  });

  test("nobody is graded on a classmate's or a stranger's file of the same name", async () => {
    const files = ["c/Kim/lab.alu", "c/Orlov/lab.alu"];
    expect(await matched(["Kim;lab.alu", "Lee;LAB.alu"], files)).toEqual([files[0], MISSING]);
    expect(await matched(["Lee;lab.alu"], [moodle("Orlov", 1)])).toEqual([MISSING]);
    expect(await matched(["Kim;lab.alu"], ["c/1/lab.alu", "c/2/lab.alu"])).toEqual([AMBIGUOUS]);
  });

  test("may name the platform's folder of someone whose name has changed", async () => {
    const file = moodle("Анна Орлова", 1);
    expect(await matched(["Ли Анна;Анна Орлова_1_assignsubmission_file"], [file])).toEqual([file]);
  });

  test("gives one student a row for each of two programs", async () => {
    const files = [moodle("Лев Ким", 1, "a.alu"), moodle("Лев Ким", 1, "b.alu")];
    expect(await matched(["Ким Лев;a.alu", "Ким Лев;b.alu"], files)).toEqual(files);
  });
});

describe("among a student's files", () => {
  const planFor = (files) => {
    const inFolder = Object.entries(files).map(([name, content]) => [`Kim/${name}`, content]);
    return planOf({ roster: "student\nKim", files: Object.fromEntries(inFolder) });
  };

  test.each([
    [{ "a.alu": "See the other file.", "b.asm": RIGHT }, "b.asm", []],
    [{ "a.txt": "See the other file.", "b.asm": "y0, y99\ny21" }, "b.asm", []],
    [{ "a.pdf": "%PDF-", "b.txt": "A note" }, "b.txt", []],
    [{ "a.txt": "A note", "b.rar": "Rar!\x1a" }, "b.rar", []],
    [{ "a.alu": RIGHT, "b.alu": RIGHT }, "a.alu", []],
    [{ "a.txt": RIGHT, "b.alu": WRONG }, "b.alu", ["second-program"]],
    [{ "a.alu": "y0, y99\ny21", "b.txt": WRONG }, "b.txt", ["second-program"]],
    [{ "a.alu": WRONG, "b.rar": "Rar!\x1a" }, "a.alu", ["second-program"]],
  ])("%j has %s graded", async (files, graded, notes) => {
    const { jobs, unlisted } = await planFor(files);
    expect([jobs[0].file, jobs[0].notes.map(({ code }) => code), unlisted]).toEqual([`Kim/${graded}`, notes, []]);
  });

  test("two programs that nothing ranks are both named, and neither is called unlisted", async () => {
    const { jobs, unlisted } = await planFor({ "a.alu": RIGHT, "b.alu": WRONG });
    expect([await reasonOf(jobs[0]), unlisted]).toEqual([expect.stringContaining("`Kim/a.alu`, `Kim/b.alu`"), []]);
  });
});
