import { sparkError } from "../../errors/conditions.ts";
import { IllegalArgumentException, PySparkException } from "../../errors/exceptions.ts";
import { INSPECT, pythonRepr, REPR } from "../../types/python-text.ts";
import { isPlainObject } from "../../types/value-guards.ts";
import { type TypeConverter, unexpected } from "./type-converters.ts";

/** Values for params, of one stage or of several. */
export type ParamMap = ReadonlyMap<Param, unknown>;

/** One setting of one stage. It names and describes the setting; the stage holds the value. */
export class Param<Value = unknown, Input = never> {
  /** The `uid` of the stage. */
  readonly parent: string;
  /** The name of the param, and of the stage's property that holds it. */
  readonly name: string;
  /** What the param means. */
  readonly doc: string;
  /** Checks and converts each value that is given. Without one, anything goes. */
  readonly typeConverter: TypeConverter<Value, Input> | undefined;

  constructor(
    parent: { readonly uid: string },
    name: string,
    doc: string,
    typeConverter?: TypeConverter<Value, Input> | { typeConverter?: TypeConverter<Value, Input> },
  ) {
    if (typeof parent?.uid !== "string") throw unexpected("a stage as the parent", parent);
    this.parent = parent.uid;
    this.name = name;
    this.doc = doc;
    this.typeConverter =
      typeof typeConverter === "function" ? typeConverter : typeConverter?.typeConverter;
  }

  /** Whether `other` is the same param of the same stage, or of a copy of that stage. */
  equals(other: unknown): boolean {
    return other instanceof Param && other.parent === this.parent && other.name === this.name;
  }

  toString(): string {
    return `${this.parent}__${this.name}`;
  }

  [INSPECT](): string {
    return this[REPR]();
  }

  [REPR](): string {
    const [parent, name, doc] = [this.parent, this.name, this.doc].map(pythonRepr);
    return `Param(parent=${parent}, name=${name}, doc=${doc})`;
  }
}

/** `value` as `param` keeps it. An error of the converter is restated with the param's name. */
export function convertedValue({ parent, name, typeConverter }: Param, value: unknown): unknown {
  try {
    // Converters check their input when they run, whatever type they declare for it.
    return typeConverter ? typeConverter(value as never) : value;
  } catch (cause) {
    if (!(cause instanceof PySparkException)) throw cause;
    const reason = cause.message.replace(`[${cause.getCondition()}] `, "");
    const message = `Invalid \`${name}\` for ${parent}. ${reason}`;
    throw cause instanceof IllegalArgumentException
      ? new IllegalArgumentException(message)
      : sparkError("NOT_EXPECTED_TYPE", message);
  }
}

/** The entries of a param map that a user may have given. */
export function paramEntries(map: unknown): [Param, unknown][] {
  if (map === undefined || map === null) return [];
  if (isPlainObject(map) && Object.keys(map).length === 0) return [];
  if (map instanceof Map && [...map.keys()].every((key) => key instanceof Param)) return [...map];
  throw unexpected('a Map keyed by params, such as new Map([[stage.outputCol, "v"]])', map);
}
