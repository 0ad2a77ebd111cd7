import { licenseOf, licensesOfModules } from "./package-licenses.js";

const FILE_NAME = "third-party-licenses.txt";
const RULE = "=".repeat(80);
const INTRODUCTION = "The licence of this page, then those of the packages built into it and of their dependencies.";

/** Packages with the very same text share one copy of it: Apache's is 11 kB long. */
function formatNotices(licenses) {
  const titlesByText = new Map();
  for (const { title, text } of licenses) {
    titlesByText.set(text, [...(titlesByText.get(text) ?? []), title]);
  }
  const sections = Array.from(titlesByText, ([text, titles]) => [RULE, ...titles, RULE, "", text].join("\n"));
  return `${[INTRODUCTION, ...sections].join("\n\n")}\n`;
}

/** Only the marks that open and close a comment are escaped, so the rest reads in the source as it was written. */
function htmlComment(text) {
  const safeText = text.replaceAll("<!--", "&lt;!--").replace(/(--!?)>/g, "$1&gt;");
  return `<!--\n${safeText}-->\n`;
}

/**
 * Writes the licences of a page to third-party-licenses.txt or, with `inline`, to a comment that ends each HTML file.
 * Vite's own `build.license` misses NOTICE files and the packages that only a worker uses.
 */
export function licenseNotices({ inline = false } = {}) {
  const moduleIds = new Set();

  function collectModules(_options, bundle) {
    for (const id of Object.values(bundle).flatMap((file) => file.moduleIds ?? [])) moduleIds.add(id);
  }

  function writeNotices(options, bundle) {
    collectModules(options, bundle);
    const notices = formatNotices([licenseOf(this.environment.config.root), ...licensesOfModules(moduleIds)]);
    if (inline) {
      const pages = Object.values(bundle).filter(({ fileName }) => fileName.endsWith(".html"));
      for (const page of pages) page.source += htmlComment(notices);
    } else {
      this.emitFile({ type: "asset", fileName: FILE_NAME, source: notices });
    }
  }

  // Each worker is a build of its own, which ends before the page's does.
  const workerPlugins = () => [{ name: "license-notices:worker", generateBundle: collectModules }];
  return {
    name: "license-notices",
    // After the HTML is written, and before vite-plugin-singlefile removes the chunks that it has inlined.
    enforce: "post",
    config: () => ({ worker: { plugins: workerPlugins } }),
    generateBundle: writeNotices,
  };
}
