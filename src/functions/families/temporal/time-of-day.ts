import { DecimalType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { type Signature, scalar } from "../../definition.ts";
import { ANY, applyParameters, optional, type Parameter, repeated } from "../../parameters.ts";
import { ANY_TIME, ONLY_INTEGER, ONLY_NUMBER, ONLY_TIME, only, SECONDS } from "./parameters.ts";

/** Spark holds that any function of a time may give null. */
const ofTime = (args: Signature["args"], returns: Signature["returns"]) =>
  scalar({ args, returns, nullable: true });

const ONLY_TEXT = only("text", ({ kind }) => kind === "string", T.STRING);
const READING = ofTime([ONLY_TEXT, optional(ONLY_TEXT)], T.TIME);

const TIME_OR_TEXT: Parameter = {
  expected: "a time",
  target: (given) => (T.isDatetime(given) ? undefined : ANY_TIME.target(given)),
};

/** For a unit and some times. A timestamp counts as its time of day in ANSI mode alone. */
const unitAndTimes: NonNullable<Signature["refine"]> = (args, site) =>
  applyParameters([ANY, repeated(site.semantics.ansi ? ANY_TIME : TIME_OR_TEXT)], args, site);

export const TIME_OF_DAY = {
  make_time: ofTime([T.INTEGER, T.INTEGER, SECONDS], T.TIME),
  to_time: READING,
  try_to_time: scalar({
    ...READING,
    text: (args) => `try_to_time(to_time(${args.join(", ")}))`,
  }),
  time_diff: { ...ofTime([T.STRING, ANY, ANY], T.LONG), refine: unitAndTimes },
  time_trunc: {
    ...ofTime([T.STRING, ANY], ([, time]) => time?.type ?? T.TIME),
    refine: unitAndTimes,
  },
  time_from_seconds: ofTime([ONLY_NUMBER], T.TIME),
  time_from_millis: ofTime([ONLY_INTEGER], T.TIME),
  time_from_micros: ofTime([ONLY_INTEGER], T.TIME),
  time_to_seconds: ofTime([ONLY_TIME], new DecimalType(14, 6)),
  time_to_millis: ofTime([ONLY_TIME], T.LONG),
  time_to_micros: ofTime([ONLY_TIME], T.LONG),
};
