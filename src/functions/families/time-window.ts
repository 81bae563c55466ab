import * as T from "../../types/standard-types.ts";
import { literal } from "../constants.ts";
import { composite, scalar, typeOfFirst } from "../definition.ts";
import { ANY, family } from "../parameters.ts";

const SPAN = family(
  "the result of window() or session_window()",
  (type) =>
    type.kind === "struct" &&
    type.names.join() === "start,end" &&
    T.innerTypes(type).every(T.isDatetime),
);

/** What the analyzer computes windows of time with. The first two go by a timestamp's cell, whatever its zone. */
export const TIME_WINDOW = {
  $micros: scalar({ args: [ANY], returns: T.LONG }),
  $later_by: scalar({ args: [ANY, T.LONG], returns: typeOfFirst }),
  window_time: composite({
    args: [SPAN],
    body: ({ call }, span) =>
      call(
        "$later_by",
        call("$field", span, literal({ type: T.INTEGER, cell: 1 })),
        literal({ type: T.LONG, cell: -1n }),
      ),
  }),
};
