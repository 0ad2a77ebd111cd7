import { tag } from "../../../synthesis/drawing/svg.ts";

export const SCHEMAS = "http://schemas.openxmlformats.org";
export const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
export const WORD_NAMESPACE = { "xmlns:w": `${SCHEMAS}/wordprocessingml/2006/main` };

type Attributes = Record<string, string | number>;

/** An element of WordprocessingML, whose attributes carry its prefix too. `children` are markup. */
export function w(name: string, attributes: Attributes = {}, ...children: string[]): string {
  const prefixed = Object.entries(attributes).map(([key, value]) => [`w:${key}`, value]);
  return tag(`w:${name}`, Object.fromEntries(prefixed), children.length > 0 ? children.join("") : undefined);
}

/** Most properties are an element with one value. */
export function property(name: string, val: string | number): string {
  return w(name, { val });
}

/** Word measures a page in twentieths of a point. */
export function twips(points: number): number {
  return Math.round(points * 20);
}

export function fontSize(points: number): string {
  return property("sz", points * 2);
}
