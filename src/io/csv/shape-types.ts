import type { DataType } from "../../types/data-type.ts";
import { DEFAULT_DATE_FORMAT } from "../datetimes.ts";
import type { Notation } from "./options.ts";
import {
  BOOLEAN,
  DATE,
  FRACTION,
  INT,
  LONG,
  QUOTED_EMPTY,
  SCIENTIFIC,
  TIMESTAMP,
} from "./shapes.ts";

/** The forms that are sure to be values of `type`, and to mean in it what they plainly say. */
export function shapesReadAs(type: DataType, notation: Notation): number {
  const { specialNumbers, dateFormat = DEFAULT_DATE_FORMAT } = notation;
  // A code such as -999 may stand for NaN.
  const numbers = (shapes: number) =>
    [...specialNumbers.keys()].some((text) => /\d/.test(text)) ? 0 : shapes;
  switch (type.kind) {
    case "string":
      return ~QUOTED_EMPTY;
    case "boolean":
      return BOOLEAN;
    case "integer":
      return INT;
    case "long":
      return INT | LONG;
    case "float":
      return numbers(INT | LONG | FRACTION);
    case "double":
      return numbers(INT | LONG | FRACTION | SCIENTIFIC);
    case "date":
      return dateFormat === DEFAULT_DATE_FORMAT ? DATE : 0;
    case "timestamp":
      return notation.timestampFormat === undefined ? DATE | TIMESTAMP : 0;
    case "timestamp_ntz":
      return notation.timestampNtzFormat === undefined ? DATE | TIMESTAMP : 0;
    default:
      return 0;
  }
}
