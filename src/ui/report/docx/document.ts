import { tag } from "../../../synthesis/drawing/svg.ts";
import type { Block, Figure, LaidOutReport } from "../layout.ts";
import { MARGINS, PAGE } from "../paper.ts";
import { code, drawing, paragraph, run, table } from "./blocks.ts";
import { KEEP_NEXT } from "./styles.ts";
import { RELATIONSHIPS, twips, WORD_NAMESPACE, w } from "./xml.ts";

/** The name of a picture's file, and the id of the relationship that leads to it. */
export function imageName(index: number): string {
  return `image${index + 1}`;
}

function pageSetup(): string {
  const margins = Object.fromEntries(Object.entries(MARGINS).map(([side, points]) => [side, twips(points)]));
  const edge = twips(MARGINS.bottom / 2);
  return w(
    "sectPr",
    {},
    tag("w:footerReference", { "w:type": "default", "r:id": "footer" }),
    w("pgSz", { w: twips(PAGE.width), h: twips(PAGE.height) }),
    w("pgMar", { ...margins, header: edge, footer: edge, gutter: 0 }),
  );
}

/** Of a figure that is not among the `drawn`, only the caption is left. */
export function documentXml({ title, blocks }: LaidOutReport, drawn: readonly Figure[]): string {
  const figure = (block: Figure): string => {
    const index = drawn.indexOf(block);
    const picture = index < 0 ? "" : paragraph("figure", drawing(block, index + 1, imageName(index)));
    return picture + paragraph("caption", run(block.caption));
  };
  const markupOf = (block: Block, index: number): string => {
    const next: Block | undefined = blocks[index + 1];
    if (block.kind === "code") return code(block);
    if (block.kind === "figure") return figure(block);
    // Word joins two tables that touch, and needs a paragraph at the end.
    if (block.kind === "table") return table(block) + (!next || next.kind === "table" ? paragraph("cell", "") : "");
    return paragraph(block.style, run(block.text), next?.kind === "table" ? KEEP_NEXT : "");
  };
  const body = w("body", {}, paragraph("title", run(title)), blocks.map(markupOf).join(""), pageSetup());
  return tag("w:document", { ...WORD_NAMESPACE, "xmlns:r": RELATIONSHIPS }, body);
}

export function footerXml(): string {
  return tag("w:ftr", WORD_NAMESPACE, paragraph("footer", w("fldSimple", { instr: "PAGE" }, run("1"))));
}
