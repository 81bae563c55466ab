import * as T from "../../../types/standard-types.ts";
import { scalar } from "../../definition.ts";
import { ONLY_DATE, ONLY_INTEGER, ONLY_NUMBER, ONLY_TIMESTAMP } from "./parameters.ts";

const count = scalar({ args: [ONLY_TIMESTAMP], returns: T.LONG });
const fromCount = scalar({ args: [ONLY_INTEGER], returns: T.TIMESTAMP });

/** Dates and timestamps as counts since 1970. */
export const EPOCH = {
  unix_date: scalar({ args: [ONLY_DATE], returns: T.INTEGER }),
  date_from_unix_date: scalar({ args: [T.INTEGER], returns: T.DATE }),
  unix_seconds: count,
  unix_millis: count,
  unix_micros: count,
  timestamp_seconds: scalar({
    args: [ONLY_NUMBER],
    returns: T.TIMESTAMP,
    nullable: (args) => args.some(({ type, nullable }) => nullable || T.isFloating(type)),
  }),
  timestamp_millis: fromCount,
  timestamp_micros: fromCount,
};
