import { expect, test } from "vitest";
import { shortcutOf } from "../../src/ui/keys.ts";

const CTRL = { ctrlKey: true };

test.each([
  ["US", "/", "Slash", CTRL, "Ctrl+/"],
  ["Russian", ".", "Slash", CTRL, "Ctrl+/"],
  ["Russian", "ю", "Period", CTRL, "Ctrl+."],
  ["Russian", "ы", "KeyS", CTRL, "Ctrl+S"],
  ["Russian", "А", "KeyF", { shiftKey: true, altKey: true }, "Shift+Alt+F"],
  ["macOS", "Ï", "KeyF", { shiftKey: true, altKey: true }, "Shift+Alt+F"],
  ["macOS", "s", "KeyS", { metaKey: true }, "Ctrl+S"],
  ["German", "/", "Digit7", { ...CTRL, shiftKey: true }, "Ctrl+/"],
  ["German", "-", "Slash", CTRL, "Ctrl+-"],
  ["Dvorak", "z", "Slash", CTRL, "Ctrl+Z"],
  ["Dvorak", "v", "Period", CTRL, "Ctrl+V"],
  ["Polish, with AltGr,", "ś", "KeyS", { ...CTRL, altKey: true }, "Ctrl+Alt+S"],
  ["any", "F8", "F8", { shiftKey: true }, "Shift+F8"],
])("%s %s at %s", (_, key, code, held, shortcut) => {
  expect(shortcutOf({ key, code, ...held })).toBe(shortcut);
});
