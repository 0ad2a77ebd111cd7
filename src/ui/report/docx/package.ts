import { strToU8, type Zippable, zipSync } from "fflate";
import { tag } from "../../../synthesis/drawing/svg.ts";
import { element } from "../../../text/html-document.ts";
import type { Figure, LaidOutReport } from "../layout.ts";
import { documentXml, footerXml, imageName } from "./document.ts";
import { stylesXml } from "./styles.ts";
import { RELATIONSHIPS, SCHEMAS, WORD_NAMESPACE, w } from "./xml.ts";

// The few parts of a Word file are written here, since a library for them would make the single file a sixth larger.

const PACKAGE = `${SCHEMAS}/package/2006`;
const MEDIA_TYPE = "application/vnd.openxmlformats";
/** Each name is the part's file, its media type, and the type and id of its relationship. */
const SIDE_PARTS = ["styles", "settings", "footer"];

function relationships(links: { Id: string; Type: string; Target: string }[]): string {
  const written = links.map((link) => tag("Relationship", link));
  return tag("Relationships", { xmlns: `${PACKAGE}/relationships` }, written.join(""));
}

function contentTypes(): string {
  const override = (PartName: string, type: string): string =>
    tag("Override", { PartName, ContentType: `${MEDIA_TYPE}-${type}+xml` });
  const types = [
    tag("Default", { Extension: "rels", ContentType: `${MEDIA_TYPE}-package.relationships+xml` }),
    tag("Default", { Extension: "xml", ContentType: "application/xml" }),
    tag("Default", { Extension: "png", ContentType: "image/png" }),
    override("/docProps/core.xml", "package.core-properties"),
    override("/word/document.xml", "officedocument.wordprocessingml.document.main"),
    ...SIDE_PARTS.map((name) => override(`/word/${name}.xml`, `officedocument.wordprocessingml.${name}`)),
  ];
  return tag("Types", { xmlns: `${PACKAGE}/content-types` }, types.join(""));
}

function coreProperties({ title, student }: LaidOutReport): string {
  const namespaces = {
    "xmlns:cp": `${PACKAGE}/metadata/core-properties`,
    "xmlns:dc": "http://purl.org/dc/elements/1.1/",
  };
  return tag("cp:coreProperties", namespaces, element("dc:title", title) + element("dc:creator", student));
}

/** Without this, Word opens the file in the compatibility mode of its 2007 version. */
function settings(): string {
  const mode = w("compatSetting", {
    name: "compatibilityMode",
    uri: "http://schemas.microsoft.com/office/word",
    val: 15,
  });
  return tag("w:settings", WORD_NAMESPACE, w("compat", {}, mode));
}

/** `pngs` has the picture of each figure that could be drawn. */
export function docxFile(report: LaidOutReport, pngs: ReadonlyMap<Figure, Uint8Array>): Uint8Array {
  const images = Array.from(pngs.values(), (bytes, index) => {
    const name = imageName(index);
    return { name, bytes, path: `media/${name}.png` };
  });
  const parts = {
    "[Content_Types].xml": contentTypes(),
    "_rels/.rels": relationships([
      { Id: "document", Type: `${RELATIONSHIPS}/officeDocument`, Target: "word/document.xml" },
      { Id: "core", Type: `${PACKAGE}/relationships/metadata/core-properties`, Target: "docProps/core.xml" },
    ]),
    "docProps/core.xml": coreProperties(report),
    "word/document.xml": documentXml(report, [...pngs.keys()]),
    "word/_rels/document.xml.rels": relationships([
      ...SIDE_PARTS.map((name) => ({ Id: name, Type: `${RELATIONSHIPS}/${name}`, Target: `${name}.xml` })),
      ...images.map(({ name, path }) => ({ Id: name, Type: `${RELATIONSHIPS}/image`, Target: path })),
    ]),
    "word/styles.xml": stylesXml(report.language),
    "word/settings.xml": settings(),
    "word/footer.xml": footerXml(),
  };
  const files: Zippable = {};
  for (const [path, xml] of Object.entries(parts)) {
    files[path] = strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`);
  }
  for (const { path, bytes } of images) files[`word/${path}`] = [bytes, { level: 0 }];
  return zipSync(files);
}
