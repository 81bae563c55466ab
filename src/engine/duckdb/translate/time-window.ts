import { fallible, sql } from "../sql/fragment.ts";
import type { ScalarTranslation } from "./translation.ts";

export const TIME_WINDOW = {
  $micros: "epoch_us",
  $later_by: (_, time, micros) => fallible(sql`make_timestamp(epoch_us(${time}) + ${micros})`),
} satisfies Record<string, ScalarTranslation>;
