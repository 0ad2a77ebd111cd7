import { strToU8, unzipSync, zipSync } from "fflate";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { describeInBrowser, downloadOf, seriousViolations } from "../support/browser.ts";
import { alu1, scratch } from "../support/cli.ts";
import { example, fixture, inCodePage } from "../support/programs.ts";
import { chooseTask, drop, pick, press, sees, showTab, sourceOf } from "../support/workbench.ts";

const OR = "y0, y2\ny1, y3\ny4, y6, y12, y16, y24\ny21";
const TALLY = "alu-class [role=status]";
const WORKSHEET = [
  "Identifier,Full name,Grade,Maximum Grade,Last modified (grade),Feedback comments",
  "Participant 1,Альфа Первов,,10.00,-,",
  "Participant 2,Бета Второва,,10.00,-,",
  "Participant 3,Гамма Пустов,,10.00,-,",
].join("\n");

const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
const saved = (page, name) => downloadOf(page, page.getByRole("button", { name }));

describeInBrowser("a class in the page", (open) => {
  test("a class's zip and roster give the command's reports", async () => {
    const handedIn = {
      "Студент А_1_assignsubmission_file/lab.alu": example("add-ones"),
      "Студент Б_2_assignsubmission_file/lab.alu": OR,
      "<img src=x>/lab.alu": "y99 <b>",
    };
    const files = {
      "class.zip": zipOf(handedIn),
      "roster.csv": inCodePage("студент;задание\nСтудент А;add:ones\nСтудент Б;xor\nСтудент В;7\n", "windows-1251"),
    };
    const cwd = scratch(files);
    const page = await open();
    await drop(page, "alu-panels", { "class.zip": files["class.zip"] });
    // The example that is open must not lend the class its task.
    await sees(page, "alu-class [role=alert]").toContain("pick a task");
    await press(page, /^Use “Addition/);
    await sees(page, TALLY).toBe("Passed: 0. Failed: 2. Could not be run: 1.");
    await sees(page, "alu-class tbody button").toBe("class.zip/<img src=x>/lab.alu");
    await chooseTask(page, "or");
    await sees(page, TALLY).toBe("Passed: 1. Failed: 1. Could not be run: 1.");

    await drop(page, "alu-panels", { "roster.csv": files["roster.csv"] });
    await sees(page, "alu-class").toContain("Not in the roster");
    const { text } = await downloadOf(page, page.getByRole("button", { name: "JSON" }));
    expect(JSON.parse(text)).toEqual(alu1(["grade", "class.zip", "--roster", "roster.csv", "--json"], { cwd }).json());
    expect(JSON.parse(text).results.map(({ verdict }) => verdict)).toEqual(["pass", "fail", "error"]);

    await press(page, /Студент Б_2/);
    await press(page, "Open in the debugger");
    await expect.poll(() => sourceOf(page)).toBe(OR);
    await sees(page, ".badge").toContain("✗ 58,975 of 65,536 wrong");
  });

  test("a dropped folder is a class", async () => {
    const folder = scratch({ "a/lab.alu": example("add-sign-magnitude"), "b/lab.alu": OR, "b/.DS_Store": "" });
    const page = await open();
    const protocol = await page.context().newCDPSession(page);
    const data = { items: [], files: [folder], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await protocol.send("Input.dispatchDragEvent", { type, x: 600, y: 700, data });
    }
    await press(page, /^Use “Addition/);
    await sees(page, TALLY).toBe("Passed: 1. Failed: 1. Could not be run: 0.");
  });

  test("goes from the start page back to Moodle", async () => {
    const page = await open({ isFirstVisit: true, viewport: { width: 1280, height: 600 } });
    await press(page, "Open the class panel");
    await chooseTask(page, "or");
    const files = {
      "Альфа Первов_1_assignsubmission_file/Второва.alu": OR,
      "Бета Второва_2_assignsubmission_file/lab.alu": example("xor"),
    };
    await pick(page, "Files or zip…", { "class.zip": zipOf(files) });
    await pick(page, "Moodle worksheet…", { "Grades.csv": WORKSHEET });
    await sees(page, TALLY).toBe("Passed: 1. Failed: 1. Could not be run: 0. Not handed in: 1.");
    await page.getByRole("textbox", { name: "for a failure" }).fill("2,5");
    const { name, text } = await saved(page, "Worksheet for Moodle");
    const grades = Papa.parse(text, { header: true, skipEmptyLines: true }).data.map((row) => row.Grade);
    expect([name, grades]).toEqual(["Grades-marked.csv", ["10.00", "2.5", ""]]);
    expect(Object.keys(unzipSync((await saved(page, "Feedback")).bytes))).toEqual([
      "Альфа Первов_1_assignsubmission_file/feedback.html",
      "Бета Второва_2_assignsubmission_file/feedback.html",
    ]);
    expect(await seriousViolations(page)).toEqual([]);
    await pick(page, "Files or zip…", { "Пустов.alu": OR });
    await sees(page, TALLY).toBe("Passed: 2. Failed: 1. Could not be run: 0.");
  });

  test("asks before a reload drops the class", async () => {
    const page = await open();
    const asked = [];
    page.on("dialog", (dialog) => {
      asked.push(dialog.type());
      return dialog.accept();
    });
    await showTab(page, "Class");
    await page.reload();
    expect(asked).toEqual([]);
    await pick(page, "Files or zip…", { "a.alu": OR });
    await sees(page, "alu-class .given").toContain("a.alu");
    await page.reload();
    expect(asked).toEqual(["beforeunload"]);
  });

  test("reads a roster in .xlsx and a program in .docx", async () => {
    const page = await open();
    await showTab(page, "Class");
    await pick(page, "Roster…", { "g.xlsx": fixture("class/roster-refused/g.xlsx") });
    await pick(page, "Files or zip…", { "Первов А.docx": fixture("class/office/report.docx") });
    await sees(page, TALLY).toBe("Passed: 1. Failed: 0. Could not be run: 0.");
    await sees(page, "alu-class .remark small").toContain("initials");
  });

  test("shows near-copies side by side", async () => {
    const page = await open();
    await showTab(page, "Class");
    await chooseTask(page, "mul:unsigned");
    await drop(page, "alu-panels", { "a.alu": example("mul-unsigned"), "b.alu": `y22\n${example("mul-unsigned")}` });
    await page.getByText("Programs that are alike").click();
    await page.getByText("They match the shipped example mul-unsigned").click();
    await sees(page, "alu-class .pair .idle").toContain("y22");
  });

  test("keeps the teacher's task and field table after a look at a student's program", async () => {
    const page = await open();
    await showTab(page, "Class");
    await chooseTask(page, "or");
    // Under this table y2 is in no field, so no other program assembles.
    const own = "# fields v1 Y2: y4\ny21";
    const roster = "student,task\na,xor\nb,";
    await drop(page, "alu-panels", { "a.alu": own, "b.alu": OR, "roster.csv": roster });
    await sees(page, "alu-class").toContain("its own field table");
    await press(page, "a.alu");
    await press(page, "Open in the debugger");
    await expect.poll(() => sourceOf(page)).toBe(own);
    await showTab(page, "Class");
    await pick(page, "Roster…", { "later.csv": `${roster}\nc,` });
    await sees(page, TALLY).toBe("Passed: 1. Failed: 1. Could not be run: 0. Not handed in: 1.");
  });

  test("a task picked beside a student's program changes no mark, unless it is picked in the class panel", async () => {
    const page = await open();
    await showTab(page, "Class");
    await chooseTask(page, "or");
    await drop(page, "alu-panels", { "a.alu": example("xor"), "b.alu": OR, "c.alu": OR });
    await press(page, "a.alu");
    await press(page, "Open in the debugger");
    await sees(page, ".badge").toContain("✗");
    await chooseTask(page, "xor");
    await sees(page, ".badge").toContain("✓");
    await sees(page, TALLY).toBe("Passed: 2. Failed: 1. Could not be run: 0.");

    await press(page, "Pick one…");
    await page.locator('dialog [data-id="xor"]').click();
    await sees(page, TALLY).toBe("Passed: 1. Failed: 2. Could not be run: 0.");
  });
});
