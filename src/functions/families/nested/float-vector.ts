import { ArrayType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { scalar } from "../../definition.ts";
import { family, optional } from "../../parameters.ts";
import { arrayOf } from "./elements.ts";

export const FLOATS = arrayOf('"ARRAY<FLOAT>"', ({ kind }) => kind === "float");

const DEGREE = optional(
  family('"FLOAT"', ({ kind }) => kind === "float"),
  { type: T.FLOAT, cell: 2 },
);
const ofTwo = scalar({ args: [FLOATS, FLOATS], returns: T.FLOAT, nullable: true });

/** The functions of SQL that read an array of floats as a vector. */
export const FLOAT_VECTOR = {
  vector_inner_product: ofTwo,
  vector_cosine_similarity: ofTwo,
  vector_l2_distance: ofTwo,
  vector_norm: scalar({ args: [FLOATS, DEGREE], returns: T.FLOAT, nullable: true }),
  vector_normalize: scalar({
    args: [FLOATS, DEGREE],
    returns: new ArrayType(T.FLOAT),
    nullable: true,
  }),
};
