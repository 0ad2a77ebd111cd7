import { tag } from "../../../synthesis/drawing/svg.ts";
import { escapeMarkup } from "../../../text/characters.ts";
import type { Code, Figure, Table } from "../layout.ts";
import { CELL_PADDING } from "../paper.ts";
import { CENTRED, KEEP_NEXT, type StyleId } from "./styles.ts";
import { fontSize, property, SCHEMAS, twips, w } from "./xml.ts";

const EMUS_PER_POINT = 12_700;
const DRAWING = `${SCHEMAS}/drawingml/2006`;
const TABLE_RULES = ["top", "left", "bottom", "right", "insideH", "insideV"];

export function run(text: string, ...format: string[]): string {
  return w("r", {}, w("rPr", {}, ...format), tag("w:t", { "xml:space": "preserve" }, escapeMarkup(text)));
}

/** `format` must be in the schema's order: keepNext, ind, jc, rPr. */
export function paragraph(style: StyleId, content: string, ...format: string[]): string {
  return w("p", {}, w("pPr", {}, property("pStyle", style), ...format), content);
}

export function code({ lines, fontSize: size, indent }: Code): string {
  const hanging = w("ind", { left: twips(indent), hanging: twips(indent) });
  return lines.map((line) => paragraph("code", run(line, fontSize(size)), hanging)).join("");
}

function length(name: string, points: number): string {
  return w(name, { w: twips(points), type: "dxa" });
}

export function table({ header, rows, fontSize: size, widths, isCentred, keepsNext }: Table): string {
  const row = (cells: string[], index: number): string => {
    const isHeader = index === 0;
    const keep = isHeader || keepsNext[index - 1] ? KEEP_NEXT : "";
    const shade = isHeader ? w("shd", { val: "clear", color: "auto", fill: "E8E8E8" }) : "";
    const written = cells.map((text, column) => {
      // The paragraph's own mark gets the size too, or an empty cell would make its row taller.
      const mark = w("rPr", {}, fontSize(size));
      const format = [keep, isHeader || isCentred[column] ? CENTRED : "", mark];
      const cell = w("tcPr", {}, length("tcW", widths[column]), shade, property("vAlign", "center"));
      return w("tc", {}, cell, paragraph("cell", run(text, fontSize(size)), ...format));
    });
    return w("tr", {}, w("trPr", {}, w("cantSplit"), isHeader ? w("tblHeader") : ""), ...written);
  };
  const total = widths.reduce((sum, width) => sum + width);
  const rules = TABLE_RULES.map((side) => w(side, { val: "single", sz: 4, space: 0, color: "777777" }));
  const format = [
    length("tblW", total),
    w("tblBorders", {}, ...rules),
    w("tblLayout", { type: "fixed" }),
    w("tblCellMar", {}, length("left", CELL_PADDING), length("right", CELL_PADDING)),
  ];
  const grid = widths.map((width) => w("gridCol", { w: twips(width) }));
  return w("tbl", {}, w("tblPr", {}, ...format), w("tblGrid", {}, ...grid), ...[header, ...rows].map(row));
}

/** `id` is unique in the document, and `relationship` leads to the PNG. */
export function drawing({ width, height, caption }: Figure, id: number, relationship: string): string {
  const extent = { cx: Math.round(width * EMUS_PER_POINT), cy: Math.round(height * EMUS_PER_POINT) };
  const identity = { id, name: relationship, descr: caption };
  const place = tag("a:xfrm", {}, tag("a:off", { x: 0, y: 0 }) + tag("a:ext", extent));
  const picture = [
    tag("pic:nvPicPr", {}, tag("pic:cNvPr", identity) + tag("pic:cNvPicPr", {})),
    tag("pic:blipFill", {}, tag("a:blip", { "r:embed": relationship }) + tag("a:stretch", {}, tag("a:fillRect", {}))),
    tag("pic:spPr", {}, place + tag("a:prstGeom", { prst: "rect" }, tag("a:avLst", {}))),
  ];
  const uri = `${DRAWING}/picture`;
  const data = tag("a:graphicData", { uri }, tag("pic:pic", { "xmlns:pic": uri }, picture.join("")));
  const inline = [
    tag("wp:extent", extent),
    tag("wp:docPr", identity),
    tag("a:graphic", { "xmlns:a": `${DRAWING}/main` }, data),
  ];
  const namespace = { "xmlns:wp": `${DRAWING}/wordprocessingDrawing` };
  return w("r", {}, w("drawing", {}, tag("wp:inline", namespace, inline.join(""))));
}
