import * as T from "../../../types/standard-types.ts";
import { scalar } from "../../definition.ts";
import { constant } from "../../parameters.ts";

export const RANDOM = {
  rand: scalar({ args: [constant(T.LONG)], returns: T.DOUBLE, nullable: false }),
};
