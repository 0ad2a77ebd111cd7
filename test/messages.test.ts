import { expect, test } from "vitest";
import { countRu, grouped, languageOf } from "../src/text/language.ts";

const catalogues = import.meta.glob("../src/**/messages/{en,ru}.ts", { eager: true });

function keysOf(value, path = "") {
  if (typeof value !== "object") return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, inner]) => keysOf(inner, `${path}.${key}`));
}

test.each(Object.keys(catalogues).filter((path) => path.endsWith("/en.ts")))("%s is wholly translated", (path) => {
  const english = keysOf(catalogues[path].en).sort();
  expect(english.length).toBeGreaterThan(0);
  expect(keysOf(catalogues[path.replace("/en.ts", "/ru.ts")].ru).sort()).toEqual(english);
});

test("Russian nouns agree with their numbers", () => {
  const nouns = [1, 2, 5, 11, 21, 112, 124].map((count) => countRu(count, "такт", "такта", "тактов").split(" ")[1]);
  expect(nouns).toEqual(["такт", "такта", "тактов", "тактов", "такт", "тактов", "такта"]);
});

test.each([0, 999, 65536, 1234567.5])("%d is grouped as Intl does it", (value) => {
  for (const language of ["en", "ru"]) expect(grouped(value, language)).toBe(value.toLocaleString(language));
});

test("locales map to languages", () => {
  expect(["ru", "ru_RU.UTF-8", "ru-BY", "rue", "de", ""].map(languageOf)).toEqual(["ru", "ru", "ru", "en", "en", "en"]);
});
