import { en } from "./en.ts";
import { ru } from "./ru.ts";

export type Catalogue = typeof en;
export const messages = { en, ru };
