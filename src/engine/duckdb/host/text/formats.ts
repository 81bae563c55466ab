import { sparkError } from "../../../../errors/conditions.ts";
import type { DataType } from "../../../../types/data-type.ts";
import { fitsDigits } from "../../../../types/exact.ts";
import {
  parseDecimalFormat,
  printDecimalFormat,
} from "../../../../types/number-formats/decimal-format.ts";
import {
  parsePicture,
  pictureReader,
  printPicture,
} from "../../../../types/number-formats/picture.ts";
import { compileFormat } from "../../../../types/number-formats/printf.ts";
import { isFloating, NULL } from "../../../../types/standard-types.ts";
import { eachRow, type HostFunction, withNulls } from "../definition.ts";
import { remembered } from "../remembered.ts";

function scaleOf(type: DataType): number {
  return type.kind === "decimal" ? type.scale : 0;
}

export const formatNumber: HostFunction<unknown> = (_, { args: [type = NULL] }) => {
  const compile = remembered((form: number | string) =>
    parseDecimalFormat(
      typeof form === "string" ? form : `#,##0${form ? "." : ""}${"0".repeat(form)}`,
    ),
  );
  return eachRow((cell: number | bigint, form: number | string) => {
    if (typeof form === "number" && form < 0) return null;
    const value = isFloating(type)
      ? Number(cell)
      : { unscaled: BigInt(cell), scale: scaleOf(type) };
    return printDecimalFormat(value, compile(form));
  });
};

export const formatString: HostFunction<unknown> = (_, { args: [, ...types] }) => {
  const compile = remembered((format: string) => compileFormat(format, types));
  return withNulls(([format, ...cells]) =>
    typeof format === "string" ? compile(format)(cells) : null,
  );
};

export const toChar: HostFunction<unknown> = (_, { args: [type = NULL] }) => {
  const compile = remembered(parsePicture);
  return eachRow((cell: bigint, format: string) =>
    printPicture(cell, scaleOf(type), compile(format)),
  );
};

export const toNumber: HostFunction<"strict" | "try"> = (mode, { returns }) => {
  const compile = remembered((format: string) => pictureReader(parsePicture(format)));
  return eachRow((text: string, format: string) => {
    const cell = compile(format)(text);
    if (cell && returns.kind === "decimal" && !fitsDigits(cell, returns.precision)) {
      const message = `"${text}" has a whole part, and the format "${format}" has no digit for it.`;
      throw sparkError("NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION", message);
    }
    if (cell !== undefined || mode === "try") return cell ?? null;
    const message = `"${text}" is not in the format "${format}". try_to_number gives null for such text.`;
    throw sparkError("INVALID_FORMAT.MISMATCH_INPUT", message, { as: "IllegalArgumentException" });
  });
};
