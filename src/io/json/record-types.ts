import { sparkError } from "../../errors/conditions.ts";
import { type DataType, StructType } from "../../types/data-type.ts";
import type { JsonValue } from "../../types/json/value.ts";
import { NULL, STRING } from "../../types/standard-types.ts";
import { excerpt } from "../failures.ts";
import { commonJsonType, jsonTyper, settledJsonType } from "./inference.ts";
import type { JsonOptions } from "./options.ts";

/** Infers the schema of records, one after another. */
export class RecordTypes {
  /** The first record that the column for corrupt ones is to get. */
  corrupt: { readonly place: string; readonly text: string } | undefined;
  #type: DataType = NULL;
  readonly #options: JsonOptions;
  readonly #typeOf: (value: JsonValue) => DataType;

  constructor(options: JsonOptions) {
    this.#options = options;
    this.#typeOf = jsonTyper(options);
  }

  /** Takes in records that are known to be of `type`. */
  widen(type: DataType): void {
    this.#type = commonJsonType(this.#type, type);
  }

  /** Takes in a record of `place`. One that is not JSON has no `value`. */
  take(place: string, text: string, value: JsonValue | undefined): void {
    const { mode, corruptColumn } = this.#options;
    let type = value === undefined ? undefined : this.#typeOf(value);
    while (type?.kind === "array") type = type.elementType;
    if (type?.kind === "struct" || type?.kind === "void") this.widen(type);
    else if (mode === "PERMISSIVE") {
      this.corrupt ??= { place, text };
      this.widen(new StructType().add(corruptColumn, STRING));
    } else if (mode === "FAILFAST") {
      throw sparkError(
        type ? "INVALID_JSON_RECORD_TYPE" : "MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION",
        `In ${place}, ${excerpt(text)} is not ${type ? "an object" : "JSON"}. ` +
          "With the mode PERMISSIVE, such a record is kept as text.",
      );
    }
  }

  schema(): StructType {
    const settled = settledJsonType(this.#type, this.#options);
    return settled?.kind === "struct" ? settled : new StructType();
  }
}
