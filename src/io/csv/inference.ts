import { type DataType, DecimalType } from "../../types/data-type.ts";
import { MOST_DIGITS } from "../../types/exact.ts";
import { type BigDecimal, parseBigDecimal } from "../../types/parse/decimal.ts";
import { parseDouble } from "../../types/parse/floating.ts";
import { parseInteger, parseLong } from "../../types/parse/integer.ts";
import * as standard from "../../types/standard-types.ts";
import { DEFAULT_DATE_FORMAT, dateReader, timestampReader } from "../datetimes.ts";
import { parseBoolean } from "../options.ts";
import type { CsvOptions } from "./options.ts";

const { BOOLEAN, DATE, DOUBLE, INTEGER, LONG, NULL, STRING, TIMESTAMP } = standard;

/** The type of a column that was `soFar`, once it also holds `text`. Columns start as `NULL`. */
export type Widen = (soFar: DataType, text: string) => DataType;

/** The formats whose dates a timestamp without a format can read too. */
const CASTABLE_DATE_FORMAT = /^yyyy(?:-MM?(?:-dd?)?)?$/;

/**
 * Spark's inference. A field is tried against a ladder of types, from the rung that its column has
 * reached, so order matters: `2024` is an integer, but a timestamp where it follows timestamps.
 */
export function widening({ dialect, notation }: CsvOptions): Widen {
  const [readDate, readTimestamp] = [dateReader(notation), timestampReader(notation)];
  // Only under another locale does inference pass over the marks between thousands.
  const readDecimal = notation.hasLocale ? notation.readDecimal : parseBigDecimal;
  const rung = (type: DataType, read: (text: string) => unknown) => ({
    kind: type.kind,
    typeOf: (text: string) => (read(text) === undefined ? undefined : type),
  });
  const ladder = [
    rung(INTEGER, parseInteger),
    rung(LONG, parseLong),
    { kind: "decimal", typeOf: (text: string) => wholeDecimalTypeOf(readDecimal(text)) },
    rung(DOUBLE, (text) => notation.specialNumbers.get(text) ?? parseDouble(text)),
    ...(notation.preferDate ? [rung(DATE, readDate)] : []),
    rung(TIMESTAMP, readTimestamp),
    rung(BOOLEAN, parseBoolean),
  ];
  const rungsFrom = new Map(ladder.map(({ kind }, index) => [kind, ladder.slice(index)]));
  const datesAreTimestamps =
    notation.timestampFormat === undefined &&
    CASTABLE_DATE_FORMAT.test(notation.dateFormat ?? DEFAULT_DATE_FORMAT);
  return (soFar, text) => {
    if (soFar === STRING || text === "" || text === dialect.nullValue) return soFar;
    for (const { typeOf } of rungsFrom.get(soFar.kind) ?? ladder) {
      const type = typeOf(text);
      if (!type) continue;
      return soFar === DATE && type === TIMESTAMP && datesAreTimestamps
        ? type
        : common(soFar, type);
    }
    return STRING;
  };
}

function wholeDecimalTypeOf(value: BigDecimal | undefined): DataType | undefined {
  return value?.scale === 0 && value.precision <= MOST_DIGITS
    ? new DecimalType(value.precision)
    : undefined;
}

/** `later` is on the rung of `soFar` or a higher one. */
function common(soFar: DataType, later: DataType): DataType {
  if (soFar === NULL || soFar === later) return later;
  if (!standard.isNumeric(soFar) || !standard.isNumeric(later)) return STRING;
  if (later.kind !== "decimal") return later;
  const digits = soFar.kind === "decimal" ? soFar.precision : soFar === LONG ? 20 : 10;
  return new DecimalType(Math.max(digits, later.precision));
}
