import { ARRAYS } from "./array.ts";
import { COLLECTION } from "./collection.ts";
import { EXTRACTION } from "./extraction.ts";
import { FLOAT_VECTOR } from "./float-vector.ts";
import { GENERATOR } from "./generator.ts";
import { HIGHER_ORDER } from "./higher-order.ts";
import { MAPS } from "./map.ts";
import { SEQUENCE } from "./sequence.ts";
import { STRUCT } from "./struct.ts";

export const NESTED = {
  ...ARRAYS,
  ...COLLECTION,
  ...EXTRACTION,
  ...FLOAT_VECTOR,
  ...GENERATOR,
  ...HIGHER_ORDER,
  ...MAPS,
  ...SEQUENCE,
  ...STRUCT,
};
