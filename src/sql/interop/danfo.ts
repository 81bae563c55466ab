import { sparkError } from "../../errors/conditions.ts";
import { loadPeer } from "../../errors/optional-peer.ts";
import type { Task } from "../../plan/task.ts";
import { type DataType, StructField, StructType } from "../../types/data-type.ts";
import { inferSchema } from "../../types/infer-schema.ts";
import { type LocalTable, localTable } from "../../types/local-table.ts";
import type { DanfoFrame } from "../../types/peer-types.ts";
import * as T from "../../types/standard-types.ts";
import type { Frame } from "../frame.ts";
import { type GivenSchema, targetSchema } from "./target-schema.ts";

/** A DataFrame or a Series of danfo.js. */
export interface DanfoSource {
  readonly $isSeries: boolean;
  readonly columns: readonly string[];
  readonly dtypes: readonly string[];
  readonly values: readonly unknown[];
}

interface Danfo {
  DataFrame: {
    new (rows: unknown[][], options: { columns: string[]; dtypes: string[] }): DanfoFrame;
    prototype: object;
  };
}

/** The type of a column that has no value to show it. */
const TYPES = new Map<string, DataType>([
  ["boolean", T.BOOLEAN],
  ["datetime", T.TIMESTAMP],
  ["float32", T.DOUBLE],
  ["int32", T.LONG],
  ["string", T.STRING],
]);

export function* toDanfo(frame: Frame): Task<DanfoFrame> {
  const { DataFrame } = loadPeer<Danfo>("toDanfo", "danfojs-node", "danfojs");
  const { fields, names } = yield* frame.core.engine.schemaOf(frame.plan);
  const blank = new DataFrame([], { columns: [], dtypes: [] });
  // A column becomes a property of the frame. It may hide a method, but not what the frame is made of.
  const isTaken = (name: string) =>
    name in blank && (name.startsWith("$") || !isMethod(blank, name));
  const refused = names.find((name, at) => isTaken(name) || names.indexOf(name) < at);
  if (refused !== undefined) {
    const which = isTaken(refused) ? "a column" : "two columns";
    const message = `A frame of danfo.js cannot have ${which} called \`${refused}\`. Choose other names with toDF.`;
    throw sparkError("VALUE_NOT_ALLOWED", message);
  }
  const rows = (yield* frame.rows()).map((row) => [...row]);
  const dtypes = fields.map(({ dataType }, at) =>
    dtypeOf(
      dataType,
      rows.map((row) => row[at]),
    ),
  );
  return new DataFrame(rows, { columns: names, dtypes });
}

/** Looks without running a getter, as some of a frame's compute tensors. */
function isMethod(owner: object | null, name: string): boolean {
  if (!owner) return false;
  const found = Object.getOwnPropertyDescriptor(owner, name);
  return found ? typeof found.value === "function" : isMethod(Object.getPrototypeOf(owner), name);
}

/** A dtype only labels a column: under "float32" the values are still doubles. "undefined" is pandas' `object`. */
function dtypeOf(type: DataType, values: readonly unknown[]): string {
  if (type.kind === "boolean" || type.kind === "string") return type.kind;
  if (type.kind === "timestamp") return "datetime";
  if (T.isFloating(type)) return "float32";
  if (!T.isIntegral(type) || values.some((value) => typeof value === "bigint")) return "undefined";
  return values.every((value) => value === (Number(value) | 0)) ? "int32" : "float32";
}

export function isDanfoSource(value: unknown): value is DanfoSource {
  return value instanceof Object && Object.hasOwn(value, "$isSeries");
}

/** The index is left out and NaN is null, as for a frame of pandas. */
export function fromDanfo(frame: DanfoSource, given: GivenSchema): LocalTable {
  // Through the prototype, as a column may hide a getter.
  const read = <Name extends keyof DanfoSource>(name: Name): DanfoSource[Name] =>
    Reflect.get(Object.getPrototypeOf(frame), name, frame);
  const [names, dtypes] = [read("columns"), read("dtypes")];
  const rows = read("values").map((row) =>
    (frame.$isSeries ? [row] : (row as unknown[])).map((value) =>
      Number.isNaN(value) ? null : value,
    ),
  );
  const fieldAt = (name: string, at: number) => {
    const values = rows
      .map((row) => row[at])
      .filter((value) => value !== null && value !== undefined);
    return new StructField(name, typeOf(name, dtypes[at] ?? "", values));
  };
  const own = () => new StructType(names.map((name, at) => fieldAt(String(name), at)));
  return localTable(rows, targetSchema(given, names.length, own));
}

/** danfo.js guesses a dtype from the first rows only, and takes "007" for a number. So the values decide. */
function typeOf(name: string, dtype: string, values: readonly unknown[]): DataType {
  if (values.length === 0) return TYPES.get(dtype) ?? T.NULL;
  const { dataType } = inferSchema(
    values.map((value) => [value]),
    [name],
  ).get(0);
  const hasBigints = values.some((value) => typeof value === "bigint");
  return dataType.kind === "long" && dtype === "float32" && !hasBigints ? T.DOUBLE : dataType;
}
