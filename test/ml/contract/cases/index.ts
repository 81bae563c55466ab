// A case is a name and a function that makes a stage for `tableOf`. Its third part holds notes:
// `isRandom` if Spark's own fit draws other numbers, `refusesRows` if it has no `transformRow`.
// The case of a class's own name is kept as a fixture.
import { CATEGORIES } from "./categories.ts";
import { NUMBERS } from "./numbers.ts";
import { PRODUCTS } from "./products.ts";
import { SCALERS } from "./scalers.ts";
import { SELECTORS } from "./selectors.ts";
import { SIMILARITY } from "./similarity.ts";
import { TABLES } from "./tables.ts";
import { TEXT } from "./text.ts";

export const CASES = [
  ...CATEGORIES,
  ...SCALERS,
  ...PRODUCTS,
  ...NUMBERS,
  ...SELECTORS,
  ...SIMILARITY,
  ...TABLES,
  ...TEXT,
];
