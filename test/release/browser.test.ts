import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { describeInBrowser } from "../support/browser.ts";
import { dist } from "../support/cli.ts";
import { openProgram, problemsShown, programNames, programShown, settingsShown, storageOf } from "./support/page.js";
import { recordedReleases } from "./support/releases.js";

const SINGLE_FILE = pathToFileURL(join(dist, "page/alu1.html")).href;

/** Runs in the page before its scripts. It fills only empty storage, so a reload sees what the page left. */
function fillStorage({ local, session }) {
  if (location.protocol !== "http:" || localStorage.length > 0) return;
  for (const [key, value] of Object.entries(local)) localStorage.setItem(key, value);
  for (const [key, value] of Object.entries(session)) sessionStorage.setItem(key, value);
}

const storageScript = (storage) => `(${fillStorage})(${JSON.stringify(storage)});`;

/** The page then starts at this link, as it does when one is clicked in an email. */
const linkScript = (fragment) => `if (location.protocol === "http:") history.replaceState(null, "", "${fragment}");`;

/** The settings are left out, since one of them follows the open program. */
function storedPrograms({ local }) {
  return Object.fromEntries(Object.entries(local).filter(([key]) => !key.startsWith("alu1.settings.")));
}

/** A link whose program is stored already could seem to open whole without being read at all. */
function programsWithoutLink(storage, programs) {
  const linkedNames = programs.map(({ shown }) => shown.name);
  const entries = Object.entries(storedPrograms(storage));
  return Object.fromEntries(entries.filter(([, text]) => !linkedNames.includes(JSON.parse(text).name)));
}

async function expectWhole(page, program) {
  await expect.poll(() => programShown(page, program), { message: program.kind }).toMatchObject(program.shown);
  expect(await problemsShown(page)).toEqual([]);
}

for (const { version, read } of recordedReleases()) {
  const { storage, programs, settings } = read("browser.json");

  describeInBrowser(`browser storage and links of release ${version}`, (openPage) => {
    const open = (options) => openPage({ isFirstVisit: true, ...options });

    test("every stored program opens whole, and stays stored as it was", async () => {
      const page = await open({ beforeLoad: storageScript(storage) });
      for (const program of programs) {
        await openProgram(page, program.shown.name);
        await expectWhole(page, program);
      }
      const { local } = await storageOf(page);
      expect(local).toMatchObject(storedPrograms(storage));
      expect(await programNames(page)).toEqual(expect.arrayContaining(programs.map(({ shown }) => shown.name)));
    });

    test.each(settings)("settings hold, and stay stored as they were: $kind", async (recorded) => {
      const stored = { local: { ...storedPrograms(storage), ...recorded.local }, session: recorded.session };
      const page = await open({ ...recorded.browser, beforeLoad: storageScript(stored) });
      await expect.poll(() => settingsShown(page)).toEqual(recorded.shown);
      // A tab with a program of its own makes that the one for the next new tab too.
      const { "alu1.settings.v1.program": _lastOpened, ...local } = stored.local;
      expect(await storageOf(page)).toMatchObject({ local, session: stored.session });
    });

    test("every share link opens whole, and leaves other stored programs as they were", async () => {
      const local = programsWithoutLink(storage, programs);
      const [first, ...rest] = programs;
      const page = await open({ beforeLoad: storageScript({ local, session: {} }) + linkScript(first.fragment) });
      await expectWhole(page, first);
      for (const program of rest) {
        await page.goto(new URL(program.fragment, page.url()).href);
        await expectWhole(page, program);
      }
      expect(local).not.toEqual({});
      expect(await storageOf(page)).toMatchObject({ local });
    });

    test("a link opens whole in the single file", async () => {
      const linked = programs.at(-1);
      await expectWhole(await open({ url: SINGLE_FILE + linked.fragment }), linked);
    });
  });
}
