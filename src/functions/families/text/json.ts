import { ArrayType, type DataType, StructField, StructType } from "../../../types/data-type.ts";
import { sqlTypeName } from "../../../types/schema-text.ts";
import * as T from "../../../types/standard-types.ts";
import { composite, generator, scalar, typeOfFirst } from "../../definition.ts";
import { ANY, type CallSite, exactly, mismatch, repeated } from "../../parameters.ts";
import { namedByInput, OPTIONS, schemaIn, schemaOfSample, withOptionsAt } from "./documents.ts";

const TEXT = exactly(T.STRING);

function checkDocument(type: DataType, site: CallSite): void {
  if (["struct", "array", "map"].includes(type.kind)) return;
  const reason = `a document is a struct, an array or a map, not "${sqlTypeName(type)}".`;
  throw mismatch(site, "INVALID_JSON_SCHEMA", reason);
}

function hasOtherKeys(type: DataType): boolean {
  return T.hasPart(type, (part) => part.kind === "map" && part.keyType.kind !== "string");
}

const parsing = scalar({
  args: [TEXT, ANY, OPTIONS],
  refine: withOptionsAt(2),
  returns(args, site) {
    const type = schemaIn(args, site);
    checkDocument(type, site);
    if (!hasOtherKeys(type)) return type;
    throw mismatch(site, "INVALID_JSON_MAP_KEY_TYPE", "the keys of a map in JSON are strings.");
  },
  nullable: true,
  text: (args) => namedByInput(args, "from_json"),
});

export const JSON_FUNCTIONS = {
  /** Spark has a name of its own for a column of maps. */
  from_json: composite({
    args: parsing.args,
    isTransparent: true,
    body({ call }, ...args) {
      const parsed = call("$from_json", ...args);
      return parsed.type.kind === "map" ? { ...parsed, text: "entries" } : parsed;
    },
    text: namedByInput,
  }),
  $from_json: parsing,
  to_json: scalar({
    args: [ANY, OPTIONS],
    refine(args, site) {
      if (typeOfFirst(args).kind !== "void") checkDocument(typeOfFirst(args), site);
      return withOptionsAt(1)(args, site);
    },
    returns: T.STRING,
    nullable: true,
    text: namedByInput,
  }),
  schema_of_json: schemaOfSample,
  get_json_object: scalar({ args: [TEXT, TEXT], returns: T.STRING, nullable: true }),
  json_array_length: scalar({ args: [TEXT], returns: T.INTEGER, nullable: true }),
  json_object_keys: scalar({ args: [TEXT], returns: new ArrayType(T.STRING), nullable: true }),
  json_tuple: generator({
    args: [ANY, ANY, repeated(ANY)],
    refine(args, site) {
      if (args.every(({ type }) => type.kind === "string")) return args;
      throw mismatch(site, "NON_STRING_TYPE", "every argument should be a string.");
    },
    returns: ([, ...keys]) =>
      new StructType(keys.map((_, at) => new StructField(`c${at}`, T.STRING))),
  }),
};
