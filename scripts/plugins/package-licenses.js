// Finds the packages behind a bundle's modules, and reads their licences.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/;
const LICENSE_FILE = /^(un)?licen[cs]e|^copying/i;
const NOTICE_FILE = /^notice/i;
const CODE_FILE = /\.([cm]?[jt]s|json|map)$/;

/** The build tools put helpers of their own into a bundle, as modules with no file. Oxc's come with Rolldown. */
const TOOL_OF_HELPER = { "\0vite/": "vite", "\0rolldown/": "rolldown", "\0@oxc-project": "rolldown" };

/** Vite's licence file goes on for 100 kB about libraries that run only in the build. */
const START_OF_VITE_LIBRARIES = "# Licenses of bundled dependencies";

function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** Where Node would find the package. `resolve` will not do, since a package may hide its package.json. */
function findPackage(name, fromFolder) {
  const places = createRequire(join(fromFolder, "package.json")).resolve.paths(`${name}/package.json`);
  const folder = places.map((place) => join(place, name)).find((path) => existsSync(join(path, "package.json")));
  return folder && realpathSync(folder);
}

/** A package may come with its dependencies already compiled in, as dagre does with graphlib, so they count too. */
function addWithDependencies(folders, folder) {
  if (!folder || folders.has(folder)) return;
  folders.add(folder);
  for (const name of Object.keys(readManifest(folder).dependencies ?? {})) {
    if (!name.startsWith("@types/")) addWithDependencies(folders, findPackage(name, folder));
  }
}

function packageFolders(moduleIds) {
  const folders = new Set();
  for (const id of moduleIds) {
    const [, tool] = Object.entries(TOOL_OF_HELPER).find(([prefix]) => id.startsWith(prefix)) ?? [];
    const [folder] = PACKAGE_FOLDER.exec(id.replace("\0", "").replaceAll("\\", "/")) ?? [];
    if (tool) folders.add(findPackage(tool, import.meta.dirname));
    else if (folder) addWithDependencies(folders, realpathSync(folder));
  }
  return [...folders];
}

function readTexts(folder, fileName) {
  return readdirSync(folder)
    .filter((name) => fileName.test(name) && !CODE_FILE.test(name) && statSync(join(folder, name)).isFile())
    .sort()
    .map((name) => readFileSync(join(folder, name), "utf8").replaceAll("\r\n", "\n").trim())
    .filter((text) => text !== "");
}

/** All that can be said for a package that has no licence file. */
function declaredLicense({ name, license, author }) {
  if (typeof license !== "string") {
    throw new Error(`${name} is bundled, but has no licence file and declares no licence. Use another package.`);
  }
  const authorName = author?.name ?? author ?? "not stated";
  return `This package has no licence file. Its package.json declares the licence ${license}. Author: ${authorName}.`;
}

/** A package's `title`, and the `text` of its licences and notices. */
export function licenseOf(folder) {
  const manifest = readManifest(folder);
  const { name, version, license } = manifest;
  const licenses = readTexts(folder, LICENSE_FILE);
  if (licenses.length === 0) licenses.push(declaredLicense(manifest));
  const text = [...licenses, ...readTexts(folder, NOTICE_FILE)].join("\n\n");
  return {
    title: typeof license === "string" ? `${name} ${version} (${license})` : `${name} ${version}`,
    text: name === "vite" ? text.split(START_OF_VITE_LIBRARIES)[0].trim() : text,
  };
}

/** The licences of the packages that these modules come from, in the order of their titles. */
export function licensesOfModules(moduleIds) {
  return packageFolders(moduleIds)
    .map(licenseOf)
    .sort((a, b) => a.title.localeCompare(b.title, "en"));
}
