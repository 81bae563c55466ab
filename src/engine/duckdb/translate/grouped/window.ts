import type { AggregateTranslation } from "../translation.ts";

function native(name: string): AggregateTranslation {
  return (group, _, ...args) => group.apply(name, args);
}

export const WINDOW = {
  row_number: native("row_number"),
  rank: native("rank"),
  dense_rank: native("dense_rank"),
  lag: native("lag"),
  lead: native("lead"),
};
