import { join } from "node:path";
import { build } from "vite";
import { scratch } from "./cli.ts";

/** Builds a small project, given as its files, and gives the folder of the result. */
export async function buildProject(files, config) {
  const root = scratch(files);
  await build({ root, base: "./", configFile: false, logLevel: "silent", ...config });
  return join(root, "dist");
}

/** The files of an installed package. */
export function packageFiles(name, manifest, files) {
  const all = { "package.json": JSON.stringify({ name, version: "1.2.3", ...manifest }), ...files };
  return Object.fromEntries(Object.entries(all).map(([path, text]) => [`node_modules/${name}/${path}`, text]));
}
