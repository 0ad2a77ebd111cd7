// The same keys of a keyboard, in its Russian and its Latin layout.
const RUSSIAN_KEYS = "йцукенгшщзхъфывапролджэячсмитьбю";
const LATIN_KEYS = "qwertyuiop[]asdfghjkl;'zxcvbnm,.";

/** What the same keys give in the Latin layout, in lower case: `дщщз` is `loop`. */
export function inLatinLayout(text: string): string {
  return text.toLowerCase().replace(/[а-я]/g, (letter) => LATIN_KEYS[RUSSIAN_KEYS.indexOf(letter)]);
}
