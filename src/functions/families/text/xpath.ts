import { ArrayType, type DataType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { scalar } from "../../definition.ts";
import { constant, exactly } from "../../parameters.ts";

function query(returns: DataType) {
  return scalar({
    args: [exactly(T.STRING), constant(exactly(T.STRING))],
    returns,
    nullable: true,
  });
}

export const XPATH = {
  xpath: query(new ArrayType(T.STRING)),
  xpath_boolean: query(T.BOOLEAN),
  xpath_short: query(T.SHORT),
  xpath_int: query(T.INTEGER),
  xpath_long: query(T.LONG),
  xpath_float: query(T.FLOAT),
  xpath_double: { ...query(T.DOUBLE), aliases: ["xpath_number"] },
  xpath_string: query(T.STRING),
};
