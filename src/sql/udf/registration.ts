import { expectDataType, expectText } from "../../calls/arguments.ts";
import { type Optionals, readOptionals } from "../../calls/optionals.ts";
import type { Engine } from "../../engine/engine.ts";
import { sparkError } from "../../errors/conditions.ts";
import { declareNotImplemented } from "../../errors/not-implemented-members.ts";
import { newId } from "../../plan/resolved.ts";
import { expectFunction, rowCode } from "./closures.ts";
import {
  CODES,
  type ReturnTypeOption,
  type UserDefinedFunction,
  userDefinedFunction,
} from "./user-defined-function.ts";

/** Gives functions of your own a name in a session's SQL. It is `spark.udf`. */
export class UDFRegistration {
  readonly #engine: Engine;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  /**
   * Lets SQL text call `f`, a plain function or a UDF, by `name`. Gives it back as a function of columns.
   *
   * @example
   * spark.udf.register("initial", (name) => name[0]);
   * staff.selectExpr("initial(name)").first()[0]; // => I
   */
  register<Args extends unknown[]>(
    name: string,
    f: (...args: Args) => unknown,
    ...options: Optionals<ReturnTypeOption, ["returnType"]>
  ): UserDefinedFunction {
    const { returnType } = readOptionals("register", ["returnType"], options);
    const known = CODES.get(expectFunction(f, "f"));
    if (known && returnType !== undefined)
      throw sparkError("CANNOT_SPECIFY_RETURN_TYPE_FOR_UDF", "A UDF has its returnType already.");
    const plain =
      known ??
      rowCode(expectFunction(f, "f"), expectDataType(returnType ?? "string", "returnType"));
    const code = { ...plain, id: newId(), name: expectText(name, "name") };
    this.#engine.registerFunction(code);
    return userDefinedFunction(known ?? code);
  }
}

declareNotImplemented(UDFRegistration, "registerJavaFunction registerJavaUDAF");
