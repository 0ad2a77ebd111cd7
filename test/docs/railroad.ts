import railroad from "railroad-diagrams";
import { grammarRules } from "../../grammar/alu1/parser.ts";

const STYLE = `
path { fill: none; stroke: #1b2330; stroke-width: 2 }
rect { fill: #e8f0fe; stroke: #1b2330; stroke-width: 2 }
text { fill: #1b2330; font: 13px monospace; text-anchor: middle }
.rule { font-weight: bold; text-anchor: start }`;
const TITLE_WIDTH = 50;

function track(node) {
  const inner = () => railroad.Sequence(...node.definition.map(track));
  switch (node.type) {
    case "Terminal":
      return railroad.Terminal(node.terminalLabel ?? node.label);
    case "NonTerminal":
      return railroad.NonTerminal(node.name);
    case "Option":
      return railroad.Optional(inner());
    case "Repetition":
      return railroad.ZeroOrMore(inner());
    default:
      throw new Error(`The diagram has no shape for ${node.type}`);
  }
}

/** One picture of the parser's rules, one under another. */
export function railroadSvg() {
  let width = 0;
  let height = 0;
  const rules = grammarRules().map(({ name, definition }) => {
    const diagram = railroad.Diagram(...definition.map(track)).format();
    const top = height;
    width = Math.max(width, TITLE_WIDTH + diagram.attrs.width);
    height += diagram.attrs.height;
    return `<text class="rule" x="12" y="${top + diagram.up + 24}">${name}</text>
<g transform="translate(${TITLE_WIDTH} ${top})">${diagram.toString().replaceAll("\n", "")}</g>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<style>${STYLE}</style>
<path d="M0 0H${width}V${height}H0z" style="fill: #fff; stroke: none"/>
${rules.join("\n")}
</svg>
`;
}
