import { describe, expect, test } from "vitest";
import { assemble } from "../../src/machines/alu1/assembler/assemble.ts";
import { flowchartSvg } from "../../src/machines/alu1/hardware/flowchart.ts";
import { range } from "../../src/text/numbers.ts";
import { layOut } from "../../src/ui/report/layout.ts";
import { example } from "../support/programs.ts";

const MM = 72 / 25.4;
const TEXT_WIDTH = (210 - 30 - 15) * MM;
const TEXT_HEIGHT = (297 - 2 * 20) * MM;

const blocksOf = (...parts) => layOut([{ title: "Section", parts }], "en").slice(1);
const matches = (text, pattern) => Array.from(text.matchAll(pattern), ([, found]) => found);

describe("a flowchart", () => {
  const chartOf = (source) => flowchartSvg(assemble(source).memory, "en");
  const sheetsOf = (svg) => blocksOf({ kind: "picture", name: "chart", svg });
  const boxes = (svg) =>
    Array.from(svg.matchAll(/<rect class="shape"[^>]* x="(.*?)" y="(.*?)" width="(.*?)" height="(.*?)"/g), (found) =>
      found.slice(1).map(Number),
    );
  const isInside = ([x, y, width, height], [left, top, across, down]) =>
    x >= left && y >= top && x + width <= left + across && y + height <= top + down;
  const word = (at) => `w${at}: y4, y6, y8, y16, y24${at % 5 === 0 && at < 120 ? `; x1, 1, w${at + 3}` : ""}`;
  const longest = [...range(126).map(word), "y23; x4, 1, w100", "y21"].join("\n");

  test("that fits a page is left as it is", () => {
    const svg = chartOf(example("xor"));
    expect(sheetsOf(svg)).toMatchObject([{ svg, caption: "Figure 1. Flowchart of the microprogram" }]);
  });

  test.each([
    ["a multiplication", example("mul-booth")],
    ["a division", example("div-twos")],
    ["128 words", longest],
  ])("of %s is cut between its vertices, into sheets that can be read", (_, source) => {
    const whole = chartOf(source);
    const sheets = sheetsOf(whole);
    expect(sheets.at(-1).caption).toContain(`sheet ${sheets.length} of ${sheets.length}`);
    for (const { svg, width, height } of sheets) {
      expect(width).toBeLessThanOrEqual(TEXT_WIDTH + 0.01);
      expect(height).toBeLessThan(TEXT_HEIGHT);
      const pointsPerPixel = width / Number(matches(svg, / width="(\d+)"/g)[0]);
      expect(13 * pointsPerPixel).toBeGreaterThan(7.5);
    }
    const all = sheets.map(({ svg }) => svg).join("");
    const strips = Array.from(all.matchAll(/<svg x=[^>]* viewBox="(.*?)">(.*?)<\/svg>/g));
    const seenWhole = strips.flatMap(([, view, content]) =>
      boxes(content).filter((box) => isInside(box, view.split(" ").map(Number))),
    );
    expect(boxes(whole).length).toBeGreaterThan(15);
    expect(seenWhole.sort()).toEqual(boxes(whole).sort());
    const connectors = matches(all, /<circle [^>]*><text [^>]*>(\d+)</g).map(Number);
    expect(connectors.length).toBeGreaterThan(0);
    expect(connectors.sort((a, b) => a - b)).toEqual(range(connectors.length / 2, 1).flatMap((name) => [name, name]));
  });
});

describe("a table", () => {
  const tableOf = (header, rows) => blocksOf({ kind: "table", header, rows })[0];
  const total = ({ widths }) => widths.reduce((sum, width) => sum + width);

  test("with every column of a trace fits the page without breaking a byte", () => {
    const row = ["200", "127", "y4 y6 y10 y16 y24", ...Array(7).fill("01010101"), ..."01018"];
    const table = tableOf("такт адр. микрооперации шина Q F A B C D P0 P8 DL DR CT".split(" "), [row]);
    expect(total(table)).toBeLessThanOrEqual(TEXT_WIDTH);
    expect(table.fontSize).toBeGreaterThanOrEqual(8);
    // A digit of Times New Roman is half an em wide, and a cell has 2 points on either side.
    for (const width of table.widths.slice(3, 10)) expect(width).toBeGreaterThan(8 * 0.5 * table.fontSize + 4);
  });

  test("with a huge word still fits the page", () => {
    expect(total(tableOf(["a", "b"], [["1", "метка".repeat(200)]]))).toBeLessThanOrEqual(TEXT_WIDTH);
  });

  test("keeps its last rows with the sentence after it", () => {
    const rows = range(40).map((row) => [String(row)]);
    const [{ keepsNext }] = blocksOf({ kind: "table", header: ["clock"], rows }, { kind: "text", text: "It halts." });
    expect(range(40).filter((row) => keepsNext[row])).toEqual([0, 1, 37, 38, 39]);
  });
});

test("a listing is numbered as the editor numbers it", () => {
  const [{ lines }] = blocksOf({ kind: "listing", source: `\n\ty21${"\n#".repeat(8)}\n\n` });
  expect([lines[0], lines[1], lines.at(-1)]).toEqual([" 1", " 2      y21", "10  #"]);
});
