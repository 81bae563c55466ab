import { ArrayType, type DataType, StructField } from "../../types/data-type.ts";
import * as T from "../../types/standard-types.ts";
import { sortedStruct } from "./inference.ts";

// The kinds of value that every parser reads alike. Each is one bit, so a set is their sum.
/** Up to nine digits. */
export const INT = 1;
/** Within 64 bits. */
export const LONG = 2;
export const FRACTION = 4;
export const BOOLEAN = 8;
export const TEXT = 16;
/** `""`, which says nothing of its type, but is malformed in any other than text. */
export const EMPTY_TEXT = 32;
export const OBJECT = 64;
export const ARRAY = 128;
/** A number that parsers may differ on: `-0`, or one with very many digits or a large exponent. */
export const ODD_NUMBER = 256;

/** What the values at one place in the records of a file have been. */
export class Shape {
  kinds = 0;
  readonly members = new Map<string, Member>();
  /** The member that the last object began with. */
  first: Member | undefined;
  element: Shape | undefined;
}

export interface Member {
  /** Its key as it was first written, with the quotes. */
  readonly key: Uint8Array;
  readonly shape: Shape;
  /** The member that followed it last time. */
  next: Member | undefined;
  /** The number of the last object that had it. */
  object: number;
}

const READ_AS: { readonly [Kind in DataType["kind"]]?: number } = {
  ...{ integer: INT, long: INT | LONG, double: INT | LONG | FRACTION },
  ...{ boolean: BOOLEAN, string: TEXT | EMPTY_TEXT, struct: OBJECT, array: ARRAY },
};

/** The type that Spark infers, unless that depends on the order of the values or on their digits. */
export function typeOfShape({ kinds: all, members, element }: Shape): DataType | undefined {
  const kinds = all & ~EMPTY_TEXT;
  if (kinds & ODD_NUMBER) return undefined;
  if (kinds === ARRAY) {
    const type = element ? typeOfShape(element) : T.NULL;
    return type && new ArrayType(type);
  }
  if (kinds === OBJECT) {
    const fields = [...members].flatMap(([name, { shape }]) => {
      const type = typeOfShape(shape);
      return type ? new StructField(name, type) : [];
    });
    const isWhole = fields.length === members.size && differInAnyCase([...members.keys()]);
    return isWhole ? sortedStruct(fields) : undefined;
  }
  if (kinds === 0) return T.NULL;
  if (kinds === BOOLEAN) return T.BOOLEAN;
  if (kinds & ~(INT | LONG | FRACTION)) return T.STRING;
  return kinds & FRACTION ? T.DOUBLE : T.LONG;
}

/** Whether each value of this shape is one of `type`, and means in it what it plainly says. */
export function isReadAs(shape: Shape | undefined, type: DataType): boolean {
  const readable = READ_AS[type.kind];
  if (readable === undefined || (shape?.kinds ?? 0) & ~readable) return false;
  if (type.kind === "array") return isReadAs(shape?.element, type.elementType);
  if (type.kind !== "struct") return true;
  return (
    type.length > 0 &&
    arePlainNames(type.names) &&
    type.fields.every(({ name, dataType }) => isReadAs(shape?.members.get(name)?.shape, dataType))
  );
}

/** Whether a database can have columns of these names. */
export function arePlainNames(names: readonly string[]): boolean {
  return differInAnyCase(names) && names.every((name) => /^[ -~\p{L}]+$/u.test(name));
}

function differInAnyCase(names: readonly string[]): boolean {
  return new Set(names.map((name) => name.toLowerCase())).size === names.length;
}
