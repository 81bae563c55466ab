import { sparkError } from "../../../errors/conditions.ts";
import type { Typed } from "../../../plan/typed.ts";
import { type DataType, DecimalType } from "../../../types/data-type.ts";
import { DAY_TIME_FIELDS, YEAR_MONTH_FIELDS } from "../../../types/interval-types.ts";
import * as T from "../../../types/standard-types.ts";
import { constantOf, isFoldable, literal } from "../../constants.ts";
import { composite, scalar, typeOfFirst } from "../../definition.ts";
import { ANY, type CallSite, family } from "../../parameters.ts";
import { isTime, isTimestamp } from "./parameters.ts";

const HAS_CLOCK = family("a timestamp or a time", (t) => isTimestamp(t) || isTime(t), T.TIMESTAMP);
const EXACT_SECONDS = new DecimalType(8, 6);

const ofDate = scalar({ args: [T.DATE], returns: T.INTEGER });
const nameOfDate = scalar({ args: [T.DATE], returns: T.STRING });
const ofClock = scalar({
  args: [HAS_CLOCK],
  returns: T.INTEGER,
  nullable: (args) => args.some(({ type, nullable }) => nullable || isTime(type)),
});

/** The spellings that `extract` takes for each field, and the function that gives it. */
const SPELLINGS = {
  year: "year y years yr yrs",
  $yearofweek: "yearofweek",
  quarter: "quarter qtr",
  month: "month mon mons months",
  weekofyear: "week w weeks",
  day: "day d days",
  dayofweek: "dayofweek dow",
  $dayofweek_iso: "dayofweek_iso dow_iso",
  dayofyear: "doy",
  hour: "hour h hours hr hrs",
  minute: "minute m min mins minutes",
  second: "second s sec seconds secs",
};

/** The fields of a time or an interval. A date or a timestamp has them all. */
function fieldsOf(type: DataType): readonly string[] {
  if (type.kind === "time") return DAY_TIME_FIELDS.slice(1);
  if (type.kind === "interval") return [...YEAR_MONTH_FIELDS, ...DAY_TIME_FIELDS];
  if (!T.isAnsiInterval(type)) return Object.keys(SPELLINGS);
  const names = type.kind === "daytimeinterval" ? DAY_TIME_FIELDS : YEAR_MONTH_FIELDS;
  return names.slice(type.startField, type.endField + 1);
}

function extract({ name, call }: CallSite, field: Typed, source: Typed): Typed {
  if (!isFoldable(field) || !["string", "void"].includes(field.type.kind)) {
    const message = `\`${name}\` needs constant text as its field, not "${field.text}".`;
    throw sparkError("NON_FOLDABLE_ARGUMENT", message);
  }
  const written = constantOf(field);
  if (typeof written !== "string") return literal({ type: T.DOUBLE, cell: null });
  const known = Object.entries(SPELLINGS).filter(([unit]) => fieldsOf(source.type).includes(unit));
  const [unit] = known.find(([, words]) => words.split(" ").includes(written.toLowerCase())) ?? [];
  if (!unit) {
    const fields = known.map(([, words]) => words.split(" ")[0]).join(", ");
    const message = `"${source.text}" has no field \`${written}\`. It has ${fields}.`;
    throw sparkError("INVALID_EXTRACT_FIELD", message);
  }
  if (!T.isInterval(source.type)) return call(unit === "second" ? "$exact_second" : unit, source);
  return call("$interval_field", source, literal({ type: T.STRING, cell: unit }));
}

export const FIELDS = {
  year: ofDate,
  quarter: ofDate,
  month: ofDate,
  weekofyear: ofDate,
  dayofyear: ofDate,
  dayofmonth: scalar({ ...ofDate, aliases: ["day"] }),
  dayofweek: ofDate,
  weekday: ofDate,
  $yearofweek: ofDate,
  $dayofweek_iso: ofDate,
  dayname: nameOfDate,
  monthname: nameOfDate,
  hour: ofClock,
  minute: ofClock,
  second: ofClock,
  $exact_second: scalar({
    ...ofClock,
    returns(args) {
      const type = typeOfFirst(args);
      return type.kind === "time"
        ? new DecimalType(2 + type.precision, type.precision)
        : EXACT_SECONDS;
    },
  }),
  $interval_field: scalar({
    args: [ANY, T.STRING],
    returns([, unit]) {
      const name = unit && constantOf(unit);
      if (name === "second") return EXACT_SECONDS;
      return name === "year" || name === "day" ? T.INTEGER : T.BYTE;
    },
  }),
  extract: composite({
    args: [ANY, ANY],
    body: extract,
    text: (args, name) => `${name}(${args.join(name === "date_part" ? ", " : " FROM ")})`,
    aliases: ["date_part", "datepart"],
  }),
};
