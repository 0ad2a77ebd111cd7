import fc from "fast-check";
import { expect, test } from "vitest";
import { contentOf } from "../../src/grading/class/marking.ts";
import { planForRoster } from "../../src/grading/class/plan.ts";
import { parseRoster, readRoster } from "../../src/grading/class/roster.ts";
import { grader } from "../../src/machines/alu1/grader/grader.ts";
import { inCodePage } from "../support/programs.ts";

function paired(roster, files) {
  const { jobs, unlisted } = planForRoster(
    files.map((file) => ({ file, read: () => Buffer.from(file) })),
    parseRoster(roster, grader),
    grader,
  );
  return { found: jobs.map(contentOf).map((content) => content.code ?? String(content)), unlisted };
}

test("a roster reads alike in any code page, separator and column order", () => {
  const row = fc.record({
    ФИО: fc.constantFrom("Иванов Пётр", "Ким Ю.", "Соколова Анна"),
    Файл: fc.constant("лаба.alu"),
    Вариант: fc.integer({ min: 1, max: 81 }),
  });
  const order = fc.shuffledSubarray(["ФИО", "Файл", "Вариант"], { minLength: 3 });
  fc.assert(
    fc.property(
      fc.array(row, { minLength: 1 }),
      order,
      fc.constantFrom(",", ";", "\t"),
      fc.constantFrom("windows-1251", "ibm866", "koi8-r"),
      (rows, columns, delimiter, page) => {
        const text = [columns, ...rows.map((each) => columns.map((column) => each[column]))]
          .map((cells) => cells.join(delimiter))
          .join("\r\n");
        const entries = readRoster({ name: "r", bytes: inCodePage(text, page) }, grader);
        expect(entries.map(({ student, task }) => [student, task.name])).toEqual(
          rows.map((each) => [each.ФИО, `lab1:${each.Вариант}`]),
        );
      },
    ),
  );
});

test("files are found by path, by folder or by the student's name", () => {
  const files = [
    "c.zip/Иванов Петр_12_assignsubmission_file/lab.alu",
    "c.zip/Иванов Петр_12_assignsubmission_file/отчёт.docx",
    "c.zip/kim/a.txt",
    "c.zip/x/Lee.ALU",
  ];
  expect(
    paired("student,file,task\nИванов Пётр,,not\nKim,kim,not\nLee,x\\lee.alu,not\nOrlov,orlov.alu,not", files),
  ).toEqual({
    found: [files[0], files[2], files[3], "missing-file"],
    unlisted: [files[1]],
  });
});

test.each([
  ["Иванов Пётр", "Петр Иванов_12_assignsubmission_file/lab.alu"],
  ["Иванов Пётр Сергеевич", "Пётр Иванов_12_assignsubmission_file/lab.alu"],
  ["Иванов П.С.", "Иванов П. С./lab.alu"],
  ["Иванов П.С.", "иванов_п_с.txt"],
  ["student 1", "student_1/lab.alu"],
])("%s is the owner of %s", (student, file) => {
  expect(paired(`student,task\n${student},not`, ["student_2/lab.alu", file]).found).toEqual([file]);
});

test("namesakes are not told apart by a guess", () => {
  const roster = "student,task\nКим Лев Ильич,not\nКим Лев Петрович,not";
  expect(paired(roster, ["Ким Лев/a.alu"]).found).toEqual(["missing-file", "missing-file"]);
});

test("two students may name one file", () => {
  expect(paired("student,file,task\nKim,a.alu,not\nLee,a.alu,not", ["c/a.alu"]).found).toEqual(["c/a.alu", "c/a.alu"]);
});

test("cells may hold line breaks, and a total is no student", () => {
  const entries = parseRoster('ФИО;"Номер\nварианта"\n"Ким\nЮлия";41\nИтого:;41', grader);
  expect(entries.map(({ student, task }) => [student, task.name])).toEqual([["Ким Юлия", "lab1:41"]]);
});

test("nobody is graded on a classmate's file of the same name", () => {
  expect(paired("student,file,task\nKim,lab.alu,not\nLee,lab.alu,not", ["c/Kim/lab.alu"]).found).toEqual([
    "c/Kim/lab.alu",
    "missing-file",
  ]);
  const withStranger = ["c/Kim/lab.alu", "c/Orlov/lab.alu"];
  expect(paired("student,file,task\nKim,lab.alu,not\nLee,LAB.alu,not", withStranger).found[1]).toBe("missing-file");
  expect(paired("student,file,task\nKim,lab.alu,not", ["c/1/lab.alu", "c/2/lab.alu"]).found).toEqual([
    "ambiguous-file",
  ]);
});

test.each([
  ["student,file,variant\nKim,a.alu,82", "2:3: lab 1 has variants 1…81, not `82`"],
  ["student,file,task\nKim,a.alu,", "row 2 names no task"],
  ["student,task,variant\nKim,not,3", "both a task and a different variant"],
  ["Kim,a.alu,3", "no header row"],
])("%j is refused", (text, message) => expect(() => parseRoster(text, grader)).toThrow(message));
