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

/** The part of a browser that a tab's state needs. Tabs that get one storage share it. */
export const fakeBrowser = (localStorage = fakeStorage()) => ({
  localStorage,
  sessionStorage: fakeStorage(),
  navigator: { language: "en" },
});
