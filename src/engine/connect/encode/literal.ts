import { notImplemented } from "../../../errors/conditions.ts";
import type { Cell, TypedCell } from "../../../types/cell.ts";
import { decimalText } from "../../../types/format/number.ts";
import { encodeType } from "../data-types.ts";
import type { Expression_LiteralJson } from "../generated/spark/connect/expressions_pb.ts";

export function encodeLiteral({ type, cell }: TypedCell): Expression_LiteralJson {
  if (cell === null) return { null: encodeType(type) };
  if (cell instanceof Uint8Array) return { binary: Buffer.from(cell).toString("base64") };
  if (type.kind === "array" && Array.isArray(cell)) {
    const elements = cell.map((item) => encodeLiteral({ type: type.elementType, cell: item }));
    return { array: { elementType: encodeType(type.elementType), elements } };
  }
  switch (type.kind) {
    case "boolean":
      return { boolean: cell === true };
    case "byte":
    case "short":
    case "integer":
    case "date":
      return { [type.kind]: cell };
    case "float":
    case "double":
      return { [type.kind]: Number.isFinite(cell) ? cell : String(cell) };
    case "string":
    case "long":
    case "timestamp":
      return { [type.kind]: String(cell) };
    case "timestamp_ntz":
      return { timestampNtz: String(cell) };
    case "daytimeinterval":
      return { dayTimeInterval: String(cell) };
    case "yearmonthinterval":
      return { yearMonthInterval: Number(cell) };
    case "time":
      return { time: { nano: String(BigInt(String(cell)) * 1000n), precision: type.precision } };
    case "decimal": {
      const { precision, scale } = type;
      return { decimal: { value: decimalText(BigInt(String(cell)), scale), precision, scale } };
    }
    default:
      throw notImplemented(`A literal of the type ${type.simpleString()}`);
  }
}

/** The kinds of value that a model's attributes are: text, ints, and arrays of them. */
export function decodeLiteral({
  string,
  integer,
  array,
  specializedArray,
}: Expression_LiteralJson): Cell {
  if (array) return (array.elements ?? []).map(decodeLiteral);
  const list = specializedArray?.ints ?? specializedArray?.strings;
  const cell = list ? (list.values ?? []) : (string ?? integer);
  if (cell === undefined) throw notImplemented("Reading this kind of attribute from a model");
  return cell;
}
