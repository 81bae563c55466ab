// A table of apache-arrow, as far as Iskra reads it. Going by its shape, and not by its classes,
// serves every copy and release of that package.

/** Where PySpark keeps a field's metadata, as JSON. */
export const METADATA_KEY = "SPARK::metadata::json";

/** The kinds of type, at the numbers that Arrow's format gives them. The package adds -1. */
const KINDS = [
  "none",
  "null",
  "int",
  "float",
  "binary",
  "utf8",
  "bool",
  "decimal",
  "date",
  "time",
  "timestamp",
  "interval",
  "list",
  "struct",
  "union",
  "fixedBinary",
  "fixedList",
  "map",
  "duration",
  "binary",
  "utf8",
  "list",
  "runs",
  "binaryView",
  "utf8View",
] as const;

export interface ArrowType {
  readonly typeId: number;
  readonly children: readonly ArrowField[] | null;
  readonly bitWidth: number;
  readonly isSigned: boolean;
  readonly precision: number;
  readonly scale: number;
  readonly unit: number;
  readonly timezone?: string | null;
  readonly dictionary: ArrowType;
}

export interface ArrowField {
  readonly name: string;
  readonly type: ArrowType;
  readonly nullable: boolean;
  readonly metadata: ReadonlyMap<string, string>;
}

/** A piece of a column. In a slice, only bits are still counted from `offset`. */
export interface ArrowData {
  readonly type: ArrowType;
  readonly length: number;
  readonly offset: number;
  /** How many of `values`, or of a child's elements, one row takes. */
  readonly stride: number;
  readonly values: ArrayBufferView & ArrayLike<number | bigint>;
  readonly valueOffsets: ArrayLike<number | bigint>;
  readonly variadicBuffers: readonly Uint8Array[];
  readonly children: readonly ArrowData[];
  readonly dictionary?: { readonly data: readonly ArrowData[] };
  getValid(row: number): boolean;
}

export interface ArrowSource {
  readonly schema: { readonly fields: readonly ArrowField[] };
  readonly data: readonly ArrowData[] | ArrowData;
  readonly numRows: number;
}

export function kindOf({ typeId }: ArrowType): (typeof KINDS)[number] | "dictionary" {
  return typeId === -1 ? "dictionary" : (KINDS[typeId] ?? "none");
}

/** Whether `value` is a Table or a RecordBatch. */
export function isArrowSource(value: unknown): value is ArrowSource {
  return value instanceof Object && "getChildAt" in value && "schema" in value && "data" in value;
}
