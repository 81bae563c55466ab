import type { StructField } from "../../types/data-type.ts";
import { parseDate } from "../../types/parse/datetime.ts";
import { fitDecimal } from "../../types/parse/decimal.ts";
import { parseDouble, parseFloat32 } from "../../types/parse/floating.ts";
import { parseInteger, parseLong } from "../../types/parse/integer.ts";
import { type Converter, datetimeConverter } from "../datetimes.ts";
import { unsupportedColumn } from "../failures.ts";
import { parseBoolean } from "../options.ts";
import type { Notation } from "./options.ts";

/** Reads the text of one column's fields. */
export function converterOf(field: StructField, notation: Notation): Converter {
  const type = field.dataType;
  const { specialNumbers } = notation;
  switch (type.kind) {
    case "string":
      return (text) => text;
    case "binary":
      return (text) => new TextEncoder().encode(text);
    case "boolean":
      return parseBoolean;
    case "byte":
      return (text) => parseInteger(text, 8);
    case "short":
      return (text) => parseInteger(text, 16);
    case "integer":
      return (text) => parseInteger(text);
    case "long":
      return parseLong;
    case "float":
      return (text) => specialNumbers.get(text) ?? parseFloat32(text);
    case "double":
      return notation.hasDecimalCommas
        ? (text) => specialNumbers.get(text) ?? parseDouble(text.replace(",", "."))
        : (text) => specialNumbers.get(text) ?? parseDouble(text);
    case "decimal":
      return (text) => {
        const value = notation.readDecimal(text);
        return value && fitDecimal(value, type);
      };
    default: {
      // Without `preferDate`, Spark has no default format, and reads dates as a cast does.
      const isCast =
        type.kind === "date" && !notation.preferDate && notation.dateFormat === undefined;
      const convert =
        isCast && notation.hasFallback === false ? parseDate : datetimeConverter(type, notation);
      if (convert) return convert;
      throw unsupportedColumn("CSV", field);
    }
  }
}
