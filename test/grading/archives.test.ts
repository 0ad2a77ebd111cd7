import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { zipSubmissions } from "../../src/grading/class/archives.ts";
import { contentOf } from "../../src/grading/class/marking.ts";
import { grader } from "../../src/machines/alu1/grader/grader.ts";
import { inMemory } from "../../src/text/zip/source.ts";
import { fixture } from "../support/programs.ts";

const zipOf = (files, level = 6) => {
  const entries = Object.entries(files).map(([name, each]) => [name, typeof each === "string" ? strToU8(each) : each]);
  return zipSync(Object.fromEntries(entries), { level });
};
const many = (count, ending) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`${n}${ending}`, new Uint8Array()]));
const submissionsOf = (source) => zipSubmissions({ file: "c.zip", ownPath: "c.zip" }, source, grader);

/** The text of each file, or why it has none. */
async function textsOf(zip) {
  const texts = {};
  for (const submission of await submissionsOf(inMemory(zip))) {
    const content = await contentOf(submission);
    texts[submission.file.slice("c.zip/".length)] = content.text?.en ?? new TextDecoder().decode(content);
  }
  return texts;
}

/** Makes the directory say that every entry unpacks to this size. */
function declaring(size, zip) {
  const bytes = Buffer.from(zip);
  for (let at = bytes.indexOf("PK\x01\x02"); at >= 0; at = bytes.indexOf("PK\x01\x02", at + 1)) {
    bytes.writeUInt32LE(size, at + 24);
  }
  return bytes;
}

test("one level of inner zip is opened, and a bad one spoils nothing else", async () => {
  const inner = zipOf({ "lab/a.alu": "y21", "deep.zip": zipOf({ "b.alu": "y21" }), "__MACOSX/._a.alu": "" });
  expect(await textsOf(zipOf({ "Kim.zip": inner, "Lee.zip": inner.slice(0, 60), "Orlov.zip": "Rar!\x1a" }))).toEqual({
    "Kim.zip/deep.zip": expect.stringContaining("two archives deep"),
    "Kim.zip/lab/a.alu": "y21",
    "Lee.zip": expect.stringContaining("damaged"),
    "Orlov.zip": expect.stringContaining("RAR"),
  });
});

test("the limit on unpacked text holds across nesting", async () => {
  const bulky = (count) => declaring(1_000_000, zipOf(many(count, ".alu"), 0));
  expect(await textsOf(bulky(300))).toEqual({ "": expect.stringContaining("more than 256 MB") });
  const texts = await textsOf(zipOf({ "a.zip": bulky(150), "b.zip": bulky(150), "c.zip": zipOf({ "a.alu": "y21" }) }));
  expect(texts).toMatchObject({ "b.zip": expect.stringContaining("more than 256 MB"), "c.zip/a.alu": "y21" });
});

test("so does the limit on entries", async () => {
  const littered = zipOf({ ...many(16_000, "/.DS_Store"), "a.alu": "y21" }, 0);
  expect(await textsOf(zipOf({ "a.zip": littered, "b.zip": littered }, 0))).toEqual({
    "a.zip/a.alu": "y21",
    "b.zip": expect.stringContaining("more than 30,000 entries"),
  });
});

test("PDFs count against no limit, and are not read", async () => {
  const listed = await submissionsOf(inMemory(declaring(1_000_000, zipOf(many(300, ".pdf"), 0))));
  expect(listed).toHaveLength(300);

  const zip = zipOf({ "a.pdf": `%PDF-${"x".repeat(5_000_000)}`, "a.alu": "y21" }, 0);
  let bytesRead = 0;
  const read = async (offset, length) => {
    bytesRead += length;
    return zip.subarray(offset, offset + length);
  };
  const contents = await Promise.all((await submissionsOf({ size: zip.length, read })).map(contentOf));
  expect(contents).toMatchObject([strToU8("y21"), { text: { en: expect.stringContaining("PDF") } }]);
  expect(bytesRead).toBeLessThan(200_000);
});

const wordFile = (body) => zipOf({ "word/document.xml": `<w:body>${body}</w:body>` });
const paragraphs = (...lines) => lines.map((line) => `<w:p><w:r><w:t>${line}</w:t></w:r></w:p>`).join("");

test("a program is taken from LibreOffice's .docx, without the report around it", async () => {
  const texts = await textsOf(zipOf({ "a.docx": fixture("class/office/report.docx") }));
  expect(texts["a.docx"].split("\n").map((line) => line.trim())).toEqual([
    "# сумма <A + B>",
    "y0, y2, y14",
    "y1, y3",
    "sum:\ty4, y6, y8, y16, y24",
    "y21",
  ]);
});

test.each([
  [
    "leaves out what tracked changes removed",
    `<w:moveFrom>${paragraphs("y1")}</w:moveFrom><w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:t>y21</w:t></w:p>`,
    "y21\n",
  ],
  [
    "keeps prose between two parts",
    paragraphs("Title", "y0, y2", "and then", "y21", "The end"),
    "y0, y2\nand then\ny21",
  ],
  ["keeps a first line with a slip", paragraphs("Text y0, y2", "y21", "The end"), "Text y0, y2\ny21"],
  ["may hold no program", paragraphs("See the picture"), expect.stringContaining("has no program in it")],
])("a .docx %s", async (_, body, text) => {
  expect(await textsOf(zipOf({ "a.docx": wordFile(body) }))).toEqual({ "a.docx": text });
});

test("Moodle's online text is read as a browser shows it", async () => {
  const name = "Kim_1_assignsubmission_onlinetext/onlinetext.html";
  const body = '<p>Here it is.</p>\n<p dir="ltr">y0,&nbsp;<b>y2</b> # &lt;&#1103;<br>y1,\ny3</p><pre>y4\ny21</pre>';
  const page = `<!DOCTYPE html><html><head><title>y5, y6</title></head><body>${body}</body></html>`;
  expect(await textsOf(zipOf({ [name]: page }))).toEqual({ [name]: "y0, y2 # <я\ny1, y3\ny4\ny21\n" });
});
