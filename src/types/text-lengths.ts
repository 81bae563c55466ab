import { sparkError } from "../errors/conditions.ts";
import {
  ArrayType,
  CharType,
  type DataType,
  MapType,
  StructField,
  StructType,
  VarcharType,
} from "./data-type.ts";
import { hasPart, STRING } from "./standard-types.ts";
import type { JsonObject } from "./type-json.ts";

const NOTE = "__CHAR_VARCHAR_TYPE_STRING";

/** Whether a char or a varchar is anywhere in `type`. */
export function hasLengths(type: DataType): boolean {
  return hasPart(type, (part) => part instanceof CharType || part instanceof VarcharType);
}

/** `type` with a string for each char and varchar, which is what a cast to it gives. */
export function withoutLengths(type: DataType): DataType {
  if (!hasLengths(type)) return type;
  switch (type.kind) {
    case "array":
      return new ArrayType(withoutLengths(type.elementType), type.containsNull);
    case "map": {
      const [key, value] = [withoutLengths(type.keyType), withoutLengths(type.valueType)];
      return new MapType(key, value, type.valueContainsNull);
    }
    case "struct":
      return new StructType(
        type.fields.map(
          ({ name, dataType, nullable, metadata }) =>
            new StructField(name, withoutLengths(dataType), nullable, metadata),
        ),
      );
    default:
      return STRING;
  }
}

/** `type`, unless it has a char or a varchar: only a table's schema may. */
export function refuseLengths<Type extends DataType>(type: Type): Type {
  if (!hasLengths(type)) return type;
  throw sparkError(
    "UNSUPPORTED_CHAR_OR_VARCHAR_AS_STRING",
    `Only a table's columns can be char or varchar. Write string instead in ${type.simpleString()}.`,
  );
}

/** A table's `schema` as queries see it: with strings, whose declared types are in their metadata. */
export function withLengthsNoted({ fields }: StructType): StructType {
  return new StructType(
    fields.map((field) => {
      const { name, dataType, nullable, metadata } = field;
      if (!hasLengths(dataType)) return field;
      const noted = { ...metadata, [NOTE]: dataType.simpleString() };
      return new StructField(name, withoutLengths(dataType), nullable, noted);
    }),
  );
}

/** The reverse of `withLengthsNoted`. */
export function withLengthsDeclared({ fields }: StructType): StructType {
  return new StructType(
    fields.map(
      ({ name, dataType, nullable, metadata }) =>
        new StructField(
          name,
          (dataType.kind === "string" && notedType(metadata)) || dataType,
          nullable,
          metadata,
        ),
    ),
  );
}

export function notedType(metadata: JsonObject | undefined): CharType | VarcharType | undefined {
  const [, kind, length] = /^(char|varchar)\((\d+)\)$/.exec(String(metadata?.[NOTE])) ?? [];
  return kind ? new (kind === "char" ? CharType : VarcharType)(Number(length)) : undefined;
}
