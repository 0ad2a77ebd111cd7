import { readFileSync } from "node:fs";
import { posix } from "node:path";

/** Chrome, Edge and Firefox are the last on Windows 7. Safari is the first with look-behind in regular expressions. */
const OLDEST_BROWSERS = { Chrome: "109", Edge: "109", Firefox: "115", Safari: "16.4" };

const CHECK_FILE = "browser-check.js";
const STATE = "alu1BrowserCheck";

const browsers = Object.entries(OLDEST_BROWSERS);
const browserList = browsers.map(([name, version]) => `${name} ${version}`).join(", ");

const MESSAGES = [
  {
    language: "en",
    text:
      `This browser is too old for this page. Open it in one of these, or a newer one: ${browserList}. ` +
      "Your saved work has not been changed.",
  },
  {
    language: "ru",
    text:
      `Этот браузер слишком старый. Откройте страницу в одном из этих или в более новом: ${browserList}. ` +
      "Сохранённые работы не изменены.",
  },
];

/**
 * Starts every chunk, since any of them may run first, so that a page which half works cannot damage stored work.
 * There is no state if a content policy has blocked the check, and then the page just runs.
 */
const CHUNK_INTRO = `
if (self.${STATE}?.isTooOld) throw new Error("This browser is too old");
if (self.${STATE}) self.${STATE}.hasStarted = true;`;

/** Unlike a module, a classic script is decoded in whatever encoding the host names. */
function escapeNonAscii(code) {
  return code.replace(/[^\0-\x7f]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function checkScript() {
  const source = readFileSync(new URL(CHECK_FILE, import.meta.url), "utf8");
  const definition = source.slice(source.indexOf("function checkBrowser"));
  return escapeNonAscii(`(${definition})(${JSON.stringify(MESSAGES)}, "${STATE}");\n`);
}

/**
 * Builds each page, with its styles and workers, for OLDEST_BROWSERS, and makes it name them to an older browser.
 * The check is a file, which a policy against inline scripts still allows, unless `inline` is set.
 */
export function oldBrowsers({ inline = false } = {}) {
  return {
    name: "old-browsers",
    config: () => ({ build: { target: browsers.map(([name, version]) => name.toLowerCase() + version) } }),
    intro: CHUNK_INTRO,
    generateBundle() {
      if (!inline) this.emitFile({ type: "asset", fileName: CHECK_FILE, source: checkScript() });
    },
    // Modules wait until the document is parsed, so a classic script at the end of the body runs before them.
    transformIndexHtml(_html, { path }) {
      const src = posix.relative(posix.dirname(path), `/${CHECK_FILE}`);
      const script = inline ? { children: checkScript() } : { attrs: { src } };
      return [{ tag: "script", injectTo: "body", ...script }];
    },
  };
}
