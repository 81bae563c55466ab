import { sparkError } from "../../../errors/conditions.ts";
import { sqlTypeName } from "../../../types/schema-text.ts";
import * as T from "../../../types/standard-types.ts";
import { scalar, typeOfFirst } from "../../definition.ts";
import { ANY, exactly, mismatch } from "../../parameters.ts";
import { namedByInput, OPTIONS, schemaIn, schemaOfSample, withOptionsAt } from "./documents.ts";

export const CSV_FUNCTIONS = {
  from_csv: scalar({
    args: [exactly(T.STRING), ANY, OPTIONS],
    refine: withOptionsAt(2),
    returns(args, site) {
      const type = schemaIn(args, site);
      if (type.kind === "struct") return type;
      const message = `The schema of a record should list its fields, and is "${sqlTypeName(type)}".`;
      throw sparkError("INVALID_SCHEMA.NON_STRUCT_TYPE", message);
    },
    nullable: ([text]) => text?.nullable ?? true,
    text: namedByInput,
  }),
  to_csv: scalar({
    args: [ANY, OPTIONS],
    refine(args, site) {
      const type = typeOfFirst(args);
      if (type.kind === "struct" || type.kind === "void") return withOptionsAt(1)(args, site);
      throw mismatch(
        site,
        "UNSUPPORTED_INPUT_TYPE",
        `a record is a struct, not "${sqlTypeName(type)}".`,
      );
    },
    returns: T.STRING,
    nullable: true,
    text: namedByInput,
  }),
  schema_of_csv: schemaOfSample,
};
