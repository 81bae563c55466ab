import {
  type Batch as ArrowArray,
  DateUnit,
  IntervalUnit,
  TimeUnit,
  Type,
  tableFromIPC,
} from "@uwdata/flechette";
import { notImplemented, present, sparkError } from "../../../errors/conditions.ts";
import type { Batch, Cell, CellColumn } from "../../../types/cell.ts";

type Source = ArrowArray<Cell>;

const EXACTLY = { useBigInt: true, useBigIntTimestamp: true, useDecimalInt: true };

/** The rows of one Arrow stream, as the cells that the embedded engine would give. */
export function decodeArrow({ data, rowCount }: { data: Uint8Array; rowCount: bigint }): Batch[] {
  // A copy, as typed arrays need an alignment that a field inside a message does not have.
  const { children, numRows } = tableFromIPC(new Uint8Array(data), EXACTLY);
  const [first] = children;
  if (!first) return [{ length: Number(rowCount), columns: [] }];
  if (BigInt(numRows) !== rowCount)
    throw sparkError(
      "INTERNAL_ERROR",
      `The server sent ${numRows} rows in a batch of ${rowCount}.`,
    );
  return first.data.map(({ length }, at) => ({
    length,
    columns: children.map((column) => decodeArray(present(column.data[at]))),
  }));
}

function decodeArray(array: Source): CellColumn {
  const read = readerOf(array);
  if (!read && array.nullCount === 0) return present(array.values).slice(0, array.length);
  const cells = new Array<Cell>(array.length);
  for (let row = 0; row < cells.length; row++) {
    const isNull = array.type.typeId === Type.Null || (array.nullCount > 0 && !array.isValid(row));
    cells[row] = isNull ? null : read ? read(row) : (array.values[row] ?? null);
  }
  return cells;
}

/** How to read a cell that is not null, or nothing where the values are cells as they lie. */
function readerOf(array: Source): ((row: number) => Cell) | undefined {
  const { type, values, offsets, children } = array;
  const bounds = (row: number) => [Number(offsets[row]), Number(offsets[row + 1])] as const;
  switch (type.typeId) {
    case Type.Int:
    case Type.Float:
      return undefined;
    case Type.Date:
      return type.unit === DateUnit.DAY ? undefined : (row) => Number(values[row]) / 86_400_000;
    case Type.Timestamp:
    case Type.Duration:
    case Type.Time: {
      // The units count in thousands, from seconds to nanoseconds.
      const perSecond = 1000n ** BigInt(type.unit);
      return type.unit === TimeUnit.MICROSECOND
        ? undefined
        : (row) => (BigInt(values[row] ?? 0) * 1_000_000n) / perSecond;
    }
    case Type.Interval: {
      if (type.unit === IntervalUnit.YEAR_MONTH) return undefined;
      const view = new DataView(values.buffer, values.byteOffset);
      return (row) => [
        view.getInt32(16 * row, true),
        view.getInt32(16 * row + 4, true),
        view.getBigInt64(16 * row + 8, true) / 1000n,
      ];
    }
    case Type.Utf8:
    case Type.LargeUtf8: {
      // The library's own decoder would drop a byte order mark from the start of each string.
      const bytes = Buffer.from(values.buffer, values.byteOffset, values.byteLength);
      return (row) => bytes.toString("utf8", ...bounds(row));
    }
    case Type.Binary:
    case Type.LargeBinary:
    case Type.BinaryView:
      return (row) => Uint8Array.from(array.value(row) as Uint8Array);
    case Type.Null:
    case Type.Bool:
    case Type.Decimal:
    case Type.Utf8View:
      return (row) => array.value(row);
    case Type.List:
    case Type.LargeList:
    case Type.Map: {
      const items = decodeArray(present(children[0]));
      return (row) => Array.from(items.slice(...bounds(row)));
    }
    case Type.Struct: {
      const fields = children.map(decodeArray);
      return (row) => fields.map((field) => field[row] ?? null);
    }
    default:
      throw notImplemented(
        "Reading a column of this type from the server",
        'Cast it there first, for instance to "string".',
      );
  }
}
