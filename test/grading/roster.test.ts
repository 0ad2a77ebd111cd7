import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { fixture, inCodePage } from "../support/programs.ts";
import { planOf } from "./support.ts";

async function rowsOf(roster, options = {}) {
  const { jobs } = await planOf({ roster, task: null, ...options });
  return jobs.map(({ entry, task }) => [entry.student, task.name]);
}

test("a roster reads alike in any code page, separator and column order", async () => {
  const row = fc.record({
    ФИО: fc.constantFrom("Иванов Пётр", "Ким Ю.", "Соколова Анна"),
    Файл: fc.constant("лаба.alu"),
    Вариант: fc.integer({ min: 1, max: 81 }),
  });
  const order = fc.shuffledSubarray(["ФИО", "Файл", "Вариант"], { minLength: 3 });
  await fc.assert(
    fc.asyncProperty(
      fc.array(row, { minLength: 1 }),
      order,
      fc.constantFrom(",", ";", "\t"),
      fc.constantFrom("windows-1251", "ibm866", "koi8-r"),
      async (rows, columns, delimiter, page) => {
        const text = [columns, ...rows.map((each) => columns.map((column) => each[column]))]
          .map((cells) => cells.join(delimiter))
          .join("\r\n");
        expect(await rowsOf(inCodePage(text, page))).toEqual(rows.map((each) => [each.ФИО, `lab1:${each.Вариант}`]));
      },
    ),
  );
});

test.each([
  ...["Ф. И. О. студента", "Фамилия Имя Отчество", "Фамилия, имя, отчество", "Фамилия И.О.", "Ф.И.О", "Полное имя"].map(
    (heading) => `${heading};Вариант`,
  ),
  ...["Вариант №", "Вар.", "№ вар.", "Вариант (1–81)", "Номер задания"].map((heading) => `Обучающийся;${heading}`),
])("the header %s is known", async (header) => {
  expect(await rowsOf(`${header}\nКим Лев;7`)).toEqual([["Ким Лев", "lab1:7"]]);
});

test.each([
  ["Имя;Отчество;Фамилия;Вариант\nЛев;Ильич;Ким;7", "Ким Лев Ильич"],
  ["Name,Surname,Variant\nLev,Kim,7", "Kim Lev"],
  ["Фамилия;Имя;ФИО;Вариант\nКим;Лев;Ким Л.;7", "Ким Л."],
  ['ФИО;"Номер\nварианта"\n"Ким\nЮлия";7\nИтого:;7', "Ким Юлия"],
  ["Студент\nсписок на осень\nФИО;Вариант\nКим;7", "Ким"],
  // Columns that the first release passed over must not change what its rosters mean.
  ["ФИО;Вариант;Номер задания;Оценка;Оценка;Полное имя\nКим;7;3;5;4;Ким Лев", "Ким"],
])("%j names one student", async (roster, student) => {
  expect(await rowsOf(roster)).toEqual([[student, "lab1:7"]]);
});

test.each([
  "Ким Лев\r\nЛи Анна\r\n\r\n",
  "1. Ким Лев\n2) Ли Анна",
  "1\tКим Лев\n2\tЛи Анна",
  "№;ФИО\n1;Ким Лев\n2;Ли Анна",
  "№,ФИО\n1,Ким Лев\n2,Ли Анна",
  "№;Фамилия, имя, отчество\n1;Ким Лев\n2;Ли Анна",
])("%j is enough with one task for all", async (roster) => {
  expect(await rowsOf(roster, { task: "not" })).toEqual([
    ["Ким Лев", "not"],
    ["Ли Анна", "not"],
  ]);
});

test("a column that may hold variants is named if it is not known, and can be given", async () => {
  const roster = "№;ФИО;Группа;Билет\n1;Ким;Г-1;7";
  const { notes } = await planOf({ roster });
  expect(notes.map(({ text }) => text.en)).toEqual([expect.stringMatching(/against not\..*known: `Билет`\.$/)]);
  expect(await rowsOf(roster, { columns: { variant: "билет" } })).toEqual([["Ким", "lab1:7"]]);
});

test.each([
  ["student,file,variant\nKim,a.alu,82", null, "2:3: lab 1 has variants 1…81, not `82`"],
  ["student,file,task\nKim,a.alu,", null, "row 2 names no task"],
  ["student,task,variant\nKim,not,3", null, "both a task and a different variant"],
  ["ФИО;Студент;Вариант\nКим;Ким;3", null, "1:2: the column `Студент` appears twice"],
  ["ФИО;Билет\nКим;7", null, "these headings are not known: `Билет`"],
  ["Кто;Вариант\nКим;7", "not", "these headings are not known: `Кто`"],
  ["Kim\nLee", null, "no header row"],
  // Graded against the common task, these would get wrong marks.
  ["Kim,a.alu,3", "not", "no header row"],
  ["Ким Лев;7\nЛи Анна;8", "not", "The first row is `Ким Лев; 7`"],
])("%j is refused", (roster, task, message) => expect(planOf({ roster, task })).rejects.toThrow(message));

test("LibreOffice's workbook is read, with its title, formula and empty rows", async () => {
  const { jobs } = await planOf({ roster: fixture("class/office/roster.xlsx") });
  expect(jobs.map(({ entry, task }) => [entry.line, entry.student, task.name])).toEqual([
    [4, "Первов Альфа Тестович", "lab1:81"],
    [5, "Второва Бета", "lab1:41"],
    [7, "429", "lab1:7"],
  ]);
  expect(jobs[0].entry.cells[3]).toBe("староста & <зам>");
});

/** `sheets` maps the attributes of each sheet's tag to its rows' XML. */
function workbook(sheets) {
  const tags = Object.keys(sheets).map((attributes, n) => `<x:sheet ${attributes} r:id="r${n}"/>`);
  const links = tags.map((_, n) => `<Relationship Id="r${n}" Target="/xl/s${n}.xml"/>`);
  const parts = {
    "xl/workbook.xml": tags.join(""),
    "xl/_rels/workbook.xml.rels": links.join(""),
    "xl/sharedStrings.xml": "<si><r><t>Ф</t></r><r><t>ИО</t></r><rPh><t>no</t></rPh></si>",
    ...Object.fromEntries(Object.values(sheets).map((rows, n) => [`xl/s${n}.xml`, rows])),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}
const listOf = (name) => `<row><c t="s"><v>0</v></c></row><row><c t="inlineStr"><is><t>${name}</t></is></c></row>`;

test("the first visible sheet with a roster is read, and the others that have one are named", async () => {
  const roster = workbook({
    'name="old" state="hidden"': listOf("Орлов"),
    'name="empty"': "",
    'name="Г-1"': listOf("Ким"),
    'name="Г-2"': listOf("Ли"),
  });
  const { jobs, notes } = await planOf({ roster });
  expect(jobs.map(({ entry }) => entry.student)).toEqual(["Ким"]);
  expect(notes[0].text.en).toBe("Only the sheet `Г-1` of the workbook was read, and not `Г-2`.");
});

test.each([
  ["a cell far to the right", () => '<row><c r="XFD1"><v>1</v></c></row>', "more than 1,000 columns"],
  ["rows of gaps", () => '<row><c r="ALL1"><v>1</v></c></row>'.repeat(17_000), "holds too much"],
  ["a bomb", () => " ".repeat(33 * 2 ** 20), "more than 32 MB"],
])("a workbook with %s is refused", (_, rows, message) =>
  expect(planOf({ roster: workbook({ 'name="a"': rows() }) })).rejects.toThrow(message),
);

test("a Word file is no roster", () =>
  expect(planOf({ roster: fixture("class/office/report.docx") })).rejects.toThrow("r.csv: this is a Word document"));
