import { sparkError } from "../../errors/conditions.ts";
import { type DataType, StructField, StructType } from "../../types/data-type.ts";

export type GivenSchema = DataType | readonly string[] | undefined;

/** The schema of a table from another package: the one given, or its `own`, under any names given. */
export function targetSchema(given: GivenSchema, width: number, own: () => StructType): StructType {
  if (given === undefined) return own();
  const isNames = (schema: object): schema is readonly string[] => Array.isArray(schema);
  const { length } = isNames(given) ? given : given.kind === "struct" ? given.fields : [given];
  if (length !== width) {
    const message = `The schema has ${length} columns, and the data has ${width}.`;
    throw sparkError("LENGTH_SHOULD_BE_THE_SAME", message);
  }
  if (!isNames(given))
    return given.kind === "struct" ? given : new StructType().add("value", given);
  return new StructType(
    own().fields.map(
      ({ name, dataType, nullable, metadata }, at) =>
        new StructField(given[at] ?? name, dataType, nullable, metadata),
    ),
  );
}
