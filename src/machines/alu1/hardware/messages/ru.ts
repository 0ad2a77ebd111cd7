import type { en } from "./en.ts";

export const ru: typeof en = {
  deadEnd: "y21 не достигается",
  neverHalts: "микропрограмма не доходит до y21 ни на одной паре тестовых операндов, поэтому тесту нечего проверять",
  noFlowchart: "граф-схема строится по микропрограмме, а это таблица KISS2",
};
