import { type DataType, DecimalType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { type Signature, scalar } from "../../definition.ts";
import { optional } from "../../parameters.ts";
import { nullUnlessAnsi, ONLY_DATE, ONLY_TIME, SECONDS } from "./parameters.ts";

const AMOUNT = optional(T.INTEGER, { type: T.INTEGER, cell: 0 });
const LONG_SECONDS = new DecimalType(18, 6);
const SECONDS_AMOUNT = optional(LONG_SECONDS, { type: LONG_SECONDS, cell: 0n });
const LESSER_AMOUNTS = [AMOUNT, AMOUNT, AMOUNT, AMOUNT, AMOUNT, SECONDS_AMOUNT];

/** From six numbers, or from a date and a time, which is the function `joined`. */
function fromFields(
  returns: DataType,
  joined: string,
  nullable: NonNullable<Signature["nullable"]>,
) {
  const fields = [T.INTEGER, T.INTEGER, T.INTEGER, T.INTEGER, T.INTEGER, SECONDS];
  return scalar({
    args: returns.kind === "timestamp" ? [...fields, optional(T.STRING)] : fields,
    standsFor: (args) => (args.length <= 3 ? { name: joined, args } : undefined),
    returns,
    nullable,
  });
}

const named = (name: string) => (args: readonly string[]) => `${name}(${args.join(", ")})`;

const joining = (name: string) =>
  scalar({
    args: [ONLY_DATE, optional(ONLY_TIME), optional(T.STRING)],
    returns: T.TIMESTAMP,
    text: named(name),
  });

const joiningNtz = (text: (args: readonly string[]) => string) =>
  scalar({ args: [ONLY_DATE, ONLY_TIME], returns: T.TIMESTAMP_NTZ, nullable: true, text });

/** Dates, timestamps and intervals from their fields. */
export const CONSTRUCTORS = {
  make_date: scalar({
    args: [T.INTEGER, T.INTEGER, T.INTEGER],
    returns: T.DATE,
    nullable: nullUnlessAnsi,
  }),
  make_timestamp: scalar({
    ...fromFields(T.TIMESTAMP, "$join_timestamp", nullUnlessAnsi),
    aliases: ["make_timestamp_ltz"],
  }),
  try_make_timestamp: scalar({
    ...fromFields(T.TIMESTAMP, "$try_join_timestamp", true),
    // Under this one name, Spark leaves the zone out of the column's name.
    text: (args, name) => named(name)(name.endsWith("ltz") ? args : args.slice(0, 6)),
    aliases: ["try_make_timestamp_ltz"],
  }),
  make_timestamp_ntz: fromFields(T.TIMESTAMP_NTZ, "$join_timestamp_ntz", nullUnlessAnsi),
  try_make_timestamp_ntz: fromFields(T.TIMESTAMP_NTZ, "$try_join_timestamp_ntz", true),
  $join_timestamp: joining("make_timestamp"),
  $try_join_timestamp: joining("try_make_timestamp"),
  $join_timestamp_ntz: joiningNtz(named("make_timestamp_ntz")),
  $try_join_timestamp_ntz: joiningNtz(
    (args) => `try_make_timestamp_ntz(${named("make_timestamp_ntz")(args)})`,
  ),
  make_interval: scalar({
    args: [AMOUNT, ...LESSER_AMOUNTS],
    returns: T.CALENDAR_INTERVAL,
    nullable: nullUnlessAnsi,
  }),
  try_make_interval: scalar({
    args: [T.INTEGER, ...LESSER_AMOUNTS],
    returns: T.CALENDAR_INTERVAL,
    nullable: true,
  }),
  make_dt_interval: scalar({ args: [AMOUNT, AMOUNT, AMOUNT, SECONDS_AMOUNT], returns: T.DAY_TIME }),
  make_ym_interval: scalar({ args: [AMOUNT, AMOUNT], returns: T.YEAR_MONTH }),
};
