import * as arrow from "@uwdata/flechette";
import { present } from "../../errors/conditions.ts";
import type { Batch, Cell, CellColumn } from "../../types/cell.ts";
import { type DataType, StructField, StructType } from "../../types/data-type.ts";
import { METADATA_KEY } from "./layout.ts";

type Buffers = Pick<
  ConstructorParameters<typeof arrow.Batch>[0],
  "values" | "offsets" | "children"
>;

type Naming = (field: StructField, at: number) => [name: string, metadata?: Map<string, string>];

const BY_POSITION: Naming = (_, at) => [`f${at}`];
const BY_NAME: Naming = ({ name, metadata }) =>
  Object.keys(metadata).length > 0
    ? [name, new Map([[METADATA_KEY, JSON.stringify(metadata)]])]
    : [name];

/** Local rows as an Arrow stream. Fields go by position, as their names may repeat. */
export function encodeArrow(schema: StructType, batch: Batch): Uint8Array {
  return streamOf(schema, [batch], BY_POSITION);
}

/** A result as an Arrow stream, with its fields' names and metadata. */
export function encodeNamedArrow(schemaJson: string, batches: readonly Batch[]): Uint8Array {
  return streamOf(StructType.fromJson(schemaJson), batches, BY_NAME);
}

function streamOf(schema: StructType, batches: readonly Batch[], naming: Naming): Uint8Array {
  const fields = fieldsOf(schema, naming);
  const children = schema.fields.map(
    ({ dataType }, at) =>
      new arrow.Column(batches.map(({ columns }) => arrayOf(dataType, present(columns[at])))),
  );
  return present(
    arrow.tableToIPC(new arrow.Table({ fields }, children), { format: "stream" }) ?? undefined,
  );
}

function fieldsOf({ fields }: StructType, naming: Naming): arrow.Field[] {
  return fields.map((field, at) => {
    const [name, metadata] = naming(field, at);
    return arrow.field(name, arrowTypeOf(field.dataType, naming), field.nullable, metadata);
  });
}

function entryOf({
  keyType,
  valueType,
  valueContainsNull,
}: Extract<DataType, { kind: "map" }>): StructType {
  return new StructType([
    new StructField("key", keyType, false),
    new StructField("value", valueType, valueContainsNull),
  ]);
}

function arrowTypeOf(type: DataType, naming: Naming): arrow.DataType {
  switch (type.kind) {
    case "decimal":
      return arrow.decimal128(type.precision, type.scale);
    case "array":
      return arrow.list(
        arrow.field("element", arrowTypeOf(type.elementType, naming), type.containsNull),
      );
    case "map":
      return arrow.map(
        arrow.field("key", arrowTypeOf(type.keyType, naming), false),
        arrow.field("value", arrowTypeOf(type.valueType, naming), type.valueContainsNull),
      );
    case "struct":
      return arrow.struct(fieldsOf(type, naming));
    case "vector":
    case "matrix":
      return arrowTypeOf(type.sqlType(), naming);
    default:
      return PLAIN_TYPES[type.kind];
  }
}

const PLAIN_TYPES = {
  void: arrow.nullType(),
  boolean: arrow.bool(),
  byte: arrow.int8(),
  short: arrow.int16(),
  integer: arrow.int32(),
  long: arrow.int64(),
  float: arrow.float32(),
  double: arrow.float64(),
  string: arrow.utf8(),
  binary: arrow.binary(),
  date: arrow.dateDay(),
  timestamp: arrow.timestamp(arrow.TimeUnit.MICROSECOND, "UTC"),
  timestamp_ntz: arrow.timestamp(arrow.TimeUnit.MICROSECOND),
  time: arrow.timeNanosecond(),
  daytimeinterval: arrow.duration(arrow.TimeUnit.MICROSECOND),
  yearmonthinterval: arrow.interval(arrow.IntervalUnit.YEAR_MONTH),
  interval: arrow.interval(arrow.IntervalUnit.MONTH_DAY_NANO),
};

/** The buffers are laid out here, as the library's builders would round timestamps and decimals. */
function arrayOf(type: DataType, column: CellColumn): arrow.Batch<unknown> {
  const cells = Array.from(column);
  const nullCount = cells.filter((cell) => cell === null).length;
  const validity = nullCount > 0 ? bitsOf(cells, (cell) => cell !== null) : new Uint8Array();
  return new arrow.Batch({
    length: cells.length,
    nullCount,
    validity,
    type: arrowTypeOf(type, BY_POSITION),
    ...buffersOf(type, cells),
  });
}

function buffersOf(type: DataType, cells: readonly Cell[]): Buffers {
  const big = (cell: Cell) => (typeof cell === "bigint" ? cell : 0n);
  const items = (cell: Cell): readonly Cell[] => (Array.isArray(cell) ? cell : []);
  switch (type.kind) {
    case "void":
      return {};
    case "boolean":
      return { values: bitsOf(cells, Boolean) };
    case "byte":
      return { values: Int8Array.from(cells, Number) };
    case "short":
      return { values: Int16Array.from(cells, Number) };
    case "integer":
    case "date":
    case "yearmonthinterval":
      return { values: Int32Array.from(cells, Number) };
    case "float":
      return { values: Float32Array.from(cells, Number) };
    case "double":
      return { values: Float64Array.from(cells, Number) };
    case "long":
    case "timestamp":
    case "timestamp_ntz":
    case "daytimeinterval":
      return { values: BigInt64Array.from(cells, big) };
    case "time":
      return { values: BigInt64Array.from(cells, (cell) => big(cell) * 1000n) };
    case "interval": {
      const words = cells
        .map(items)
        .flatMap(([months = 0, days = 0, micros = 0n]) => [
          BigInt.asUintN(32, BigInt(Number(months))) | (BigInt(Number(days)) << 32n),
          big(micros) * 1000n,
        ]);
      return { values: new Uint8Array(BigInt64Array.from(words).buffer) };
    }
    case "decimal":
      return { values: BigInt64Array.from(cells.flatMap((cell) => [big(cell), big(cell) >> 64n])) };
    case "string":
    case "binary": {
      const parts = cells.map((cell) =>
        cell instanceof Uint8Array ? cell : Buffer.from(String(cell ?? "")),
      );
      return { offsets: offsetsOf(parts), values: Buffer.concat(parts) };
    }
    case "array":
    case "map": {
      const lists = cells.map(items);
      const element = type.kind === "map" ? entryOf(type) : type.elementType;
      return {
        offsets: offsetsOf(lists),
        children: [arrayOf(element, lists.flat())],
      };
    }
    case "struct": {
      const cellsAt = (at: number) => cells.map((cell) => items(cell)[at] ?? null);
      return { children: type.fields.map(({ dataType }, at) => arrayOf(dataType, cellsAt(at))) };
    }
    case "vector":
    case "matrix":
      return buffersOf(type.sqlType(), cells);
  }
}

function bitsOf(cells: readonly Cell[], isSet: (cell: Cell) => boolean): Uint8Array {
  const bits = new Uint8Array(Math.ceil(cells.length / 8));
  cells.forEach((cell, row) => {
    if (isSet(cell)) bits[row >> 3] = (bits[row >> 3] ?? 0) | (1 << (row & 7));
  });
  return bits;
}

function offsetsOf(parts: readonly { readonly length: number }[]): Int32Array {
  const offsets = new Int32Array(parts.length + 1);
  parts.forEach(({ length }, at) => {
    offsets[at + 1] = (offsets[at] ?? 0) + length;
  });
  return offsets;
}
