// What "keeps working" means: keys may be added and sentences reworded. All else stays as it was recorded.

/** Stands in a record for a sentence. Any text that is not blank matches it. */
const WORDING = "<wording>";

const WORDING_KEYS = ["message", "help", "title", "notes", "remark", "prose"];

/** The keys of these are data, so one more is a different answer. */
const MAP_KEYS = ["labels", "packages"];

const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const isSentence = (value) => typeof value === "string" && value.trim() !== "";

export function withoutWording(value, key) {
  if (Array.isArray(value)) return value.map((item) => withoutWording(item, key));
  if (isObject(value) && !MAP_KEYS.includes(key)) {
    const entries = Object.entries(value).map(([name, item]) => [name, withoutWording(item, name)]);
    return Object.fromEntries(entries);
  }
  return WORDING_KEYS.includes(key) && isSentence(value) ? WORDING : value;
}

/** `actual` without the changes that are allowed. It equals `recorded` if there are no others. */
export function promisedPart(actual, recorded, key) {
  if (recorded === WORDING && isSentence(actual)) return WORDING;
  if (Array.isArray(recorded) && Array.isArray(actual)) {
    return actual.map((item, index) => promisedPart(item, recorded[index], key));
  }
  if (isObject(recorded) && isObject(actual) && !MAP_KEYS.includes(key)) {
    const entries = Object.keys(recorded).map((name) => [name, promisedPart(actual[name], recorded[name], name)]);
    return Object.fromEntries(entries);
  }
  return actual;
}
