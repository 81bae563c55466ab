// What the functions of JSON and CSV share: their schemas and their options.

import { present, sparkError } from "../../../errors/conditions.ts";
import type { Typed } from "../../../plan/typed.ts";
import { asNullable, DataType } from "../../../types/data-type.ts";
import { sqlTypeName } from "../../../types/schema-text.ts";
import * as T from "../../../types/standard-types.ts";
import { refuseLengths } from "../../../types/text-lengths.ts";
import { constantListOf, isFoldable, literal } from "../../constants.ts";
import { scalar } from "../../definition.ts";
import { ANY, type CallSite, constant, exactly, mismatch, optional } from "../../parameters.ts";

export const OPTIONS = optional(ANY);

/** For `text`: only the first argument shows in the name. */
export function namedByInput([input]: readonly string[], name: string): string {
  return `${name}(${input})`;
}

/** For `refine`: the argument at `position`, if it is given, as a constant map of strings. */
export function withOptionsAt(position: number) {
  return (args: readonly Typed[], site: CallSite): Typed[] =>
    args.map((arg, at) => {
      if (at !== position) return arg;
      if (arg.type.kind !== "map" || !isFoldable(arg)) {
        const message = `The options should be a constant map(…), not "${arg.text}".`;
        throw sparkError("INVALID_OPTIONS.NON_MAP_FUNCTION", message);
      }
      if (T.innerTypes(arg.type).some(({ kind }) => kind !== "string")) {
        const message = `The options should map strings to strings, and are "${sqlTypeName(arg.type)}".`;
        throw sparkError("INVALID_OPTIONS.NON_STRING_TYPE", message);
      }
      return literal({ type: arg.type, cell: site.evaluate(arg) });
    });
}

/** The options that `withOptionsAt` has checked, with their names in lower case. */
export function optionsIn(map: Typed | undefined): Record<string, string> {
  const pairs = map ? constantListOf(map).filter(Array.isArray) : [];
  return Object.fromEntries(
    pairs.map(([name, value]) => [String(name).toLowerCase(), String(value)]),
  );
}

/** The type that the second argument spells, in DDL or in JSON. Parsing may leave any part null. */
export function schemaIn(args: readonly Typed[], site: CallSite): DataType {
  const schema = present(args[1]);
  const text = isFoldable(schema) ? site.evaluate(schema) : null;
  if (typeof text !== "string") {
    const message = `The schema should be constant text, such as "id int", not "${schema.text}".`;
    throw sparkError("INVALID_SCHEMA.NON_STRING_LITERAL", message);
  }
  const type = /^\s*[{"]/.test(text) ? DataType.fromJson(text) : DataType.fromDDL(text);
  return asNullable(refuseLengths(type));
}

/** The type of a sample, as DDL. */
export const schemaOfSample = scalar({
  args: [constant(exactly(T.STRING)), OPTIONS],
  refine(args, site) {
    if (site.evaluate(present(args[0])) !== null) return withOptionsAt(1)(args, site);
    throw mismatch(site, "UNEXPECTED_NULL", "the sample is null.");
  },
  returns: T.STRING,
  nullable: false,
  text: namedByInput,
});
