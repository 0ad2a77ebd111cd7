/** The keys whose sign a shortcut uses, by their place on a US keyboard. */
const SIGN_AT: Record<string, string | undefined> = { Slash: "/", Period: "." };

/**
 * A Latin layout is taken at its word, so that Ctrl+Z stays where its Z is. Where a key gives a letter of another
 * alphabet, or macOS's Option makes one of it, its place counts.
 */
function keyOf({ key, code }: KeyboardEvent): string {
  // The Russian layout has its full stop where the slash is.
  if (code === "Slash" && key === ".") return "/";
  if (/^([!-~]|F\d+)$/.test(key)) return key.toUpperCase();
  return SIGN_AT[code] ?? code.replace(/^Key/, "");
}

/** As the help writes it: `Ctrl+/`, `Shift+Alt+F`. Cmd counts as Ctrl. */
export function shortcutOf(event: KeyboardEvent): string {
  const key = keyOf(event);
  // Some layouts need Shift for a sign.
  const isShifted = event.shiftKey && /^\w/.test(key);
  const held = [(event.ctrlKey || event.metaKey) && "Ctrl", isShifted && "Shift", event.altKey && "Alt"];
  return [...held.filter(Boolean), key].join("+");
}
