import { ARITHMETIC } from "./arithmetic.ts";
import { CODE } from "./code.ts";
import { COMPARISON } from "./comparison.ts";
import { CONDITIONAL } from "./conditional.ts";
import { GROUPED } from "./grouped/index.ts";
import { NESTED } from "./nested/index.ts";
import { NUMERIC } from "./numeric/index.ts";
import { TEMPORAL } from "./temporal/index.ts";
import { TEXT } from "./text/index.ts";
import { TIME_WINDOW } from "./time-window.ts";
import { TYPING } from "./typing.ts";
import { VECTOR } from "./vector.ts";

/** Every function, under Spark's name for it. A name with a `$` is Iskra's own. */
export const DEFINITIONS = {
  ...ARITHMETIC,
  ...CODE,
  ...COMPARISON,
  ...CONDITIONAL,
  ...GROUPED,
  ...NESTED,
  ...NUMERIC,
  ...TEMPORAL,
  ...TEXT,
  ...TYPING,
  ...TIME_WINDOW,
  ...VECTOR,
};
