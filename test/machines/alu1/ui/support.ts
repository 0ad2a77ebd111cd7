import { Workbench } from "../../../../src/machines/alu1/ui/state/workspace.ts";
import { Notices } from "../../../../src/ui/state/notices.ts";
import { ProgramStore } from "../../../../src/ui/state/program-store.ts";
import { Programs } from "../../../../src/ui/state/programs.ts";
import { Settings } from "../../../../src/ui/state/settings.ts";

export const program = (source, more = {}) => ({ name: "p", source, ax: "0", bx: "0", code: "unsigned", ...more });

/** Like the browser's, its keys are its own properties. */
export function fakeStorage(room = Number.POSITIVE_INFINITY) {
  return Object.create({
    getItem(key) {
      return Object.hasOwn(this, key) ? this[key] : null;
    },
    setItem(key, value) {
      if (value.length > room) throw new Error("QuotaExceededError");
      this[key] = value;
    },
    removeItem(key) {
      delete this[key];
    },
  });
}

/** The state of one tab, with no page. */
export function tab(first = program("y21"), storage = fakeStorage()) {
  const notices = new Notices();
  const programs = new Programs(new ProgramStore(() => storage), new Settings([() => storage]), notices, () => first);
  return { notices, programs, bench: new Workbench(programs, "en") };
}
