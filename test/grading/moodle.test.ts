import { strFromU8, unzipSync } from "fflate";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { feedbackZip } from "../../src/grading/moodle/feedback-zip.ts";
import { fillWorksheet } from "../../src/grading/moodle/fill-worksheet.ts";
import { studentsCsv } from "../../src/grading/reports/csv.ts";
import { inCodePage } from "../support/programs.ts";
import { moodle, planOf, RIGHT, reportOf, WRONG } from "./support.ts";

const HEADINGS = ["Identifier", "Full name", "Grade", "Maximum Grade", "Last modified (grade)", "Feedback comments"];
const rowOf = (name, number, grade = "", comment = "") => [`Participant ${number}`, name, grade, "10.00", "-", comment];
const sheetOf = (...rows) => `${Papa.unparse([HEADINGS, ...rows], { newline: "\n" })}\n`;

async function filled(given, marks = {}, language = "en") {
  const report = await reportOf(given, language);
  const { text, notes } = fillWorksheet(report, report.worksheet, marks);
  const [headings, ...rows] = Papa.parse(text, { delimiter: ",", skipEmptyLines: true }).data;
  return { text, notes, headings, rows, grades: rows.map((cells) => cells[2]) };
}

describe("the worksheet", () => {
  test("gets the maximum or 0, and no mark where nothing could be run", async () => {
    const untouched = [
      rowOf("Absent", 3, "7.00", ' =1+1, "so"\r\n<p>far</p> '),
      rowOf("Picture", 4),
      rowOf("Two Versions", 5),
    ];
    const worksheet = `\ufeff${sheetOf(rowOf("Kim Lev", 1), rowOf("Kim Lev", 2), ...untouched, rowOf("Typo", 6))}`;
    const files = {
      [moodle("Kim Lev", 2)]: WRONG,
      [moodle("Another Spelling", 1)]: RIGHT,
      [moodle("Absent", 99)]: RIGHT,
      [moodle("Picture", 4, "a.pdf")]: "%PDF-",
      [moodle("Two Versions", 5)]: WRONG,
      [moodle("Two Versions", 5, "fixed.txt")]: RIGHT,
      [moodle("Typo", 6)]: "y0 <b>",
    };
    const { text, headings, rows, grades, notes } = await filled({ roster: worksheet, files });
    expect([text[0], headings, grades]).toEqual(["\ufeff", HEADINGS, ["10.00", "0", "7.00", "", "", ""]]);
    expect(rows.slice(2, 5)).toEqual(untouched);
    expect(rows[0]).toEqual(rowOf("Kim Lev", 1, "10.00", expect.stringMatching(/^Right in/)));
    expect(rows[1][5]).toMatch(/^Fails/);
    expect(rows[5][5]).toMatch(/line 1: .*&lt;/);
    expect(notes).toEqual([
      "Marks filled in: 2 of 6 rows.",
      "Left as they were, for you to mark: Absent, Picture, Two Versions, Typo.",
    ]);
  });

  test("holds back a failure where other work may be the student's, and names a pass on one of several", async () => {
    const worksheet = sheetOf(rowOf("Громова Анна", 1), rowOf("Орлов Ян", 2), rowOf("Ким Лев", 3), rowOf("Ли Ия", 4));
    const files = {
      "Громова.alu": WRONG,
      "Gromova_fixed.alu": RIGHT,
      [moodle("Ян Орлов", 2, "черновик.alu")]: WRONG,
      [moodle("Ян Орлов", 2, "итог.docx")]: RIGHT,
      [moodle("Лев Ким", 3, "a.alu")]: RIGHT,
      [moodle("Лев Ким", 3, "b.txt")]: WRONG,
      [moodle("Ия Ли", 4, "a.alu")]: WRONG,
      [moodle("Ия Ли", 4, "отчёт.docx")]: `# the same\n${WRONG.replaceAll(" ", "")}`,
    };
    const { grades, notes } = await filled({ roster: worksheet, files });
    expect(grades).toEqual(["", "", "10.00", "0"]);
    expect(notes.slice(1)).toEqual([
      "Left as they were, for you to mark: Громова Анна, Орлов Ян.",
      "Passed on one of several files: Ким Лев.",
    ]);
  });

  test("says whose earlier mark it replaces", async () => {
    const worksheet = sheetOf(rowOf("Kim", 1, "10"), rowOf("Lee", 2, "4.00"), rowOf("Orlov", 3, "", "See me"));
    const { notes } = await filled({ worksheet, files: [moodle("Kim", 1), moodle("Lee", 2), moodle("Orlov", 3)] });
    expect(notes.at(-1)).toBe("An earlier grade or comment is replaced for: Lee, Orlov.");
  });

  test("in Russian, and saved again by Excel, goes back as UTF-8 with commas", async () => {
    const header =
      "Идентификатор;Полное имя;Оценка;Максимальная оценка;Последнее изменение (оценка);Отзыв в виде комментария";
    const worksheet = inCodePage(
      `${header}\r\nУчастник1;Лев Ким;;5,00;-;\r\nУчастник2;Анна Ли;;5,00;-;\r\n`,
      "windows-1251",
    );
    const files = { [moodle("Лев Ким", 1)]: RIGHT, "Ли Анна.alu": WRONG };
    const { headings, rows, grades } = await filled({ worksheet, files }, { fail: "2.5" }, "ru");
    expect([headings, grades]).toEqual([header.split(";"), ["5,00", "2,5"]]);
    expect(rows[0][5]).toMatch(/^Верно в/);
  });

  test("in another language has its columns named, and a scale has its words given", async () => {
    const given = { worksheet: "ID,Name,Bewertung\nTeilnehmer/in1,Kim,\n", files: [moodle("Kim", 1)] };
    await expect(planOf(given)).rejects.toThrow("this table has `ID`, `Name`, `Bewertung`");
    const named = { ...given, columns: { identifier: "ID", grade: "Bewertung" } };
    await expect(filled(named)).rejects.toThrow("w.csv:2: the worksheet gives no maximum");
    await expect(filled(named, { pass: "gut" })).rejects.toThrow("set both");
    const { rows, notes } = await filled(named, { pass: "gut", fail: "schlecht" });
    expect(rows).toEqual([["Teilnehmer/in1", "Kim", "gut"]]);
    expect(notes.join()).toMatch(/only grades.*Moodle refuses/);
  });

  test.each([{ pass: "11" }, { fail: "-1" }, { pass: "five" }])("refuses the mark %j", (marks) =>
    expect(filled({ worksheet: sheetOf(rowOf("Kim", 1)), files: ["Kim.alu"] }, marks)).rejects.toThrow(
      "maximum, 10.00",
    ),
  );

  test("refuses an identifier that appears twice", () =>
    expect(planOf({ worksheet: sheetOf(rowOf("Kim", 1), rowOf("Lee", 1)) })).rejects.toThrow(
      "w.csv:3:1: `Participant 1` is in row 2 too",
    ));

  test("beside a roster, gives each student their variant and leaves a doubt blank", async () => {
    const names = ["Лев Ким", "Анна Ли", "Ян Орлов", "Ян Орлов", "Ия Чужая"];
    const worksheet = sheetOf(...names.map((name, index) => rowOf(name, index + 1)));
    const roster = "ФИО;Задание\nЛи Анна Ильинична;xor\nКим Л.;not\nОрлов Ян;not\nНовиков Юрий;not";
    const files = [...[1, 2, 4, 5].map((number) => moodle(names[number - 1], number)), "Новиков.alu"];
    const { grades, notes } = await filled({ roster, worksheet, files });
    expect(grades).toEqual(["10.00", "0", "", "", ""]);
    expect(notes.slice(1)).toEqual([
      "Left as they were, for you to mark: Ян Орлов, Ян Орлов.",
      "In the worksheet but not in the roster: Ия Чужая.",
      "Graded, but not found in the worksheet: Новиков Юрий.",
    ]);
    const settled = "ФИО;Файл\nОрлов Ян;Ян Орлов_4_assignsubmission_file";
    expect((await filled({ roster: settled, worksheet, files })).grades).toEqual(["", "", "", "10.00", ""]);
  });

  test("is not seen in a roster that merely has such headings", async () => {
    const plan = await planOf({ roster: "Identifier,Name,Grade\ns17,Kim,", files: [moodle("Kim", 1)] });
    expect([plan.worksheet, plan.jobs[0].standing]).toEqual([undefined, "found"]);
  });
});

describe("the feedback zip", () => {
  const pagesOf = async (given) =>
    Object.entries(unzipSync(feedbackZip(await reportOf(given)))).map(([name, page]) => [name, strFromU8(page)]);

  test("has each page in the folder that Moodle knows, and no word of other students", async () => {
    const files = {
      [moodle("Лев Ким", 1, "<i>.alu")]: WRONG,
      "c.zip/Анна Ли_2_assignsubmission_file_/lab.alu": WRONG,
      "c.zip/Ян Орлов_3_assignsubmission_file_lab.alu": RIGHT,
      "late/Юдина.alu": RIGHT,
    };
    const names = ["Лев Ким", "Анна Ли", "Ян Орлов", "Ия_Мария Юдина", "Нет Никого"];
    const pages = await pagesOf({ worksheet: sheetOf(...names.map((name, n) => rowOf(name, n + 1))), files });
    expect(pages.map(([name]) => name)).toEqual([
      "Лев Ким_1_assignsubmission_file/feedback.html",
      "Анна Ли_2_assignsubmission_file_/feedback.html",
      "Ян Орлов_3_assignsubmission_file/feedback.html",
      "Ия Мария Юдина_4_assignsubmission_file/feedback.html",
    ]);
    expect(pages[0][1]).toMatch(/Лев Ким.*&#60;i&#62;\.alu: not: fail.*Fails/s);
    expect(pages[0][1]).not.toMatch(/Анна|c\.zip/);
  });

  test("has no name that leads out of it, or to another student's feedback", async () => {
    const roster = "student,file\n../../x,a.alu\nx,b.alu\nX_7_assignsubmission_file,c.alu";
    const pages = await pagesOf({ roster, files: ["a.alu", "b.alu", "c.alu"] });
    expect(pages.map(([name]) => name.split("/")[0])).toEqual(["x", "x (2)", "X 7 assignsubmission file"]);
  });
});

test("the students' CSV is the roster with results beside it, and nothing else", async () => {
  const roster = "№;ФИО;Группа\n1;Ким;=1+1\n2;Ли;Г-2\n3;Орлов;";
  const report = await reportOf({ roster, files: { "Ким.alu": RIGHT, "Ли.alu": WRONG, "Чужой.alu": RIGHT } });
  const { data } = Papa.parse(studentsCsv(report, { pass: "5" }), { skipEmptyLines: true });
  expect(data.map((cells) => cells.slice(0, 5))).toEqual([
    ["№", "ФИО", "Группа", "mark", "verdict"],
    ["1", "Ким", "'=1+1", "5", "pass"],
    ["2", "Ли", "Г-2", "0", "fail"],
    ["3", "Орлов", "", "", "not handed in"],
  ]);
});
