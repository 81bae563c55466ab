import { notImplemented } from "../../../errors/conditions.ts";
import type { Cell, TypedCell } from "../../../types/cell.ts";
import { decimalText } from "../../../types/format/number.ts";
import type { VectorCell } from "../../../types/linalg-cells.ts";
import { MATRIX, VECTOR } from "../../../types/standard-types.ts";
import { type Value, valueReader } from "../../../types/value.ts";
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
      return { [type.kind]: doubleJson(Number(cell)) };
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
    case "vector": {
      // The cell of a vector has this form.
      const [form, size, indices, values] = cell as VectorCell;
      const none = { null: { null: {} } };
      const elements = [
        { byte: form },
        size === null ? none : { integer: size },
        indices ? { specializedArray: { ints: { values: [...indices] } } } : none,
        { specializedArray: { doubles: { values: values.map(doubleJson) } } },
      ];
      return { struct: { structType: encodeType(type), elements } };
    }
    default:
      throw notImplemented(`A literal of the type ${type.simpleString()}`);
  }
}

function doubleJson(value: number) {
  if (Number.isFinite(value)) return value;
  return Number.isNaN(value) ? "NaN" : value > 0 ? "Infinity" : "-Infinity";
}

/** An attribute of a model: text, a number, a vector, a matrix, or an array of them. */
export function decodeAttribute(literal: Expression_LiteralJson): Value {
  const { struct } = literal;
  if (!struct) return decodeCell(literal, decodeAttribute);
  const fields = (struct.elements ?? []).map((field) => decodeCell<Cell>(field, () => null));
  return valueReader(fields.length === 4 ? VECTOR : MATRIX)(fields);
}

function decodeCell<Item>(
  literal: Expression_LiteralJson,
  decodeItem: (item: Expression_LiteralJson) => Item,
) {
  const { string, boolean, byte, integer, long, double, array, specializedArray: list } = literal;
  if (literal.null) return null;
  if (array) return (array.elements ?? []).map(decodeItem);
  if (list?.strings) return list.strings.values ?? [];
  if (list)
    return Array.from<number | string, number>(
      (list.ints ?? list.longs ?? list.doubles)?.values ?? [],
      Number,
    );
  const number = byte ?? integer ?? long ?? double;
  const cell = number === undefined ? (string ?? boolean) : Number(number);
  if (cell === undefined) throw notImplemented("Reading this kind of attribute from a model");
  return cell;
}
