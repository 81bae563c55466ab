import * as core from "./tables/core.ts";
import * as nested from "./tables/nested.ts";
import * as numeric from "./tables/numeric.ts";
import * as temporal from "./tables/temporal.ts";
import * as text from "./tables/text.ts";

export * from "./tables/grouped.ts";

export const SCALARS = [core, nested, numeric, temporal, text].flatMap((table) => table.SCALARS);
