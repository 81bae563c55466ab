import { CLOCK } from "./clock.ts";
import { CONSTRUCTORS } from "./constructors.ts";
import { EPOCH } from "./epoch.ts";
import { FIELDS } from "./fields.ts";
import { MOVES } from "./moves.ts";
import { OPERATORS } from "./operators.ts";
import { PATTERNS } from "./patterns.ts";

export const TEMPORAL = {
  ...CLOCK,
  ...CONSTRUCTORS,
  ...EPOCH,
  ...FIELDS,
  ...MOVES,
  ...OPERATORS,
  ...PATTERNS,
};
