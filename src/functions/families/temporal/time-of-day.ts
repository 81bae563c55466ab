import { DecimalType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { type Signature, scalar } from "../../definition.ts";
import { optional } from "../../parameters.ts";
import { ANY_TIME, ONLY_INTEGER, ONLY_NUMBER, ONLY_TIME, SECONDS } from "./parameters.ts";

/** Spark holds that any function of a time may give null. */
const ofTime = (args: Signature["args"], returns: Signature["returns"]) =>
  scalar({ args, returns, nullable: true });

export const TIME_OF_DAY = {
  make_time: ofTime([T.INTEGER, T.INTEGER, SECONDS], T.TIME),
  to_time: ofTime([T.STRING, optional(T.STRING)], T.TIME),
  try_to_time: ofTime([T.STRING, optional(T.STRING)], T.TIME),
  time_diff: ofTime([T.STRING, ANY_TIME, ANY_TIME], T.LONG),
  time_trunc: ofTime([T.STRING, ANY_TIME], ([, time]) => time?.type ?? T.TIME),
  time_from_seconds: ofTime([ONLY_NUMBER], T.TIME),
  time_from_millis: ofTime([ONLY_INTEGER], T.TIME),
  time_from_micros: ofTime([ONLY_INTEGER], T.TIME),
  time_to_seconds: ofTime([ONLY_TIME], new DecimalType(14, 6)),
  time_to_millis: ofTime([ONLY_TIME], T.LONG),
  time_to_micros: ofTime([ONLY_TIME], T.LONG),
};
