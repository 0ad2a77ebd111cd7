import { escapeMarkup } from "../../text/characters.ts";
import { element, htmlDocument } from "../../text/html-document.ts";
import type { Block, Code, Figure, LaidOutReport, Paragraph, Table } from "./layout.ts";
import paperStyle from "./paper.css?inline";
import { CELL_PADDING, MARGINS, TEXT_WIDTH } from "./paper.ts";

function points(length: number): string {
  return `${length.toFixed(1)}pt`;
}

/** A browser without margin boxes prints its own header and footer. The empty box drops that header in the others. */
export const PAGE_RULE = `@page {
  size: A4;
  margin: ${[MARGINS.top, MARGINS.right, MARGINS.bottom, MARGINS.left].map(points).join(" ")};
  @top-center { content: "" }
  @bottom-center { content: counter(page); color: #000; font: 11pt "Times New Roman", "Liberation Serif", serif }
}`;

const STYLE = `:host, body { --text-width: ${points(TEXT_WIDTH)}; --cell-padding: ${points(CELL_PADDING)} }
${paperStyle}`;

function paragraph({ style, text }: Paragraph): string {
  if (style === "heading") return element("h2", text);
  return style === "subheading" ? element("h3", text) : `<p class="${style}">${escapeMarkup(text)}</p>`;
}

function code({ lines, fontSize, indent }: Code): string {
  const style = `font-size: ${points(fontSize)}; --indent: ${points(indent)}`;
  return `<div class="code" style="${style}">${lines.map((line) => element("div", line)).join("")}</div>`;
}

function table({ header, rows, fontSize, widths, isCentred, keepsNext }: Table): string {
  const total = widths.reduce((sum, width) => sum + width);
  const columns = widths.map((width) => `<col style="width: ${points(width)}">`);
  const cell = (text: string, column: number): string =>
    isCentred[column] ? element("td", text) : `<td class="phrase">${escapeMarkup(text)}</td>`;
  const row = (cells: string[], index: number): string =>
    `<tr${keepsNext[index] ? ' class="keeps-next"' : ""}>${cells.map(cell).join("")}</tr>`;
  return `<table style="width: ${points(total)}; font-size: ${points(fontSize)}">
<colgroup>${columns.join("")}</colgroup>
<thead><tr>${header.map((text) => element("th", text)).join("")}</tr></thead>
<tbody>${rows.map(row).join("\n")}</tbody>
</table>`;
}

/** The drawing code has escaped every text in the picture. */
function figure({ svg, width, caption }: Figure): string {
  return `<figure style="--width: ${points(width)}">${svg}${element("figcaption", caption)}</figure>`;
}

function markupOf(block: Block): string {
  if (block.kind === "paragraph") return paragraph(block);
  if (block.kind === "code") return code(block);
  return block.kind === "table" ? table(block) : figure(block);
}

/** A file that stands alone, and prints as the page does. */
export function htmlFile({ title, blocks, language }: LaidOutReport): string {
  return htmlDocument(title, blocks.map(markupOf), language, `${PAGE_RULE}\n${STYLE}`);
}

/** Puts the report into a shadow root, where neither the page's styles nor its theme reach. */
export function showIn(host: Element, { title, blocks }: LaidOutReport): void {
  const root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
  root.innerHTML = `<style>${STYLE}</style>${element("h1", title)}${blocks.map(markupOf).join("\n")}`;
}

/** Changes only the name's lines of a report that is shown: its tables are too slow to lay out at every letter. */
export function showSignature(host: Element, lines: readonly string[]): void {
  host.shadowRoot?.querySelectorAll(".author").forEach((line, index) => {
    line.textContent = lines[index];
  });
}
