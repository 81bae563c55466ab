import { hosted } from "../hosted.ts";
import { ARRAYS } from "./array.ts";
import { ARRAY_SETS } from "./array-set.ts";
import { COLLECTION } from "./collection.ts";
import { EXTRACTION } from "./extraction.ts";
import { MAPS } from "./map.ts";
import { SEQUENCE } from "./sequence.ts";

export const NESTED = {
  ...ARRAYS,
  ...ARRAY_SETS,
  ...COLLECTION,
  ...EXTRACTION,
  ...MAPS,
  ...SEQUENCE,
  vector_inner_product: hosted("innerProduct"),
  vector_cosine_similarity: hosted("cosineSimilarity"),
  vector_l2_distance: hosted("euclideanDistance"),
  vector_norm: hosted("floatNorm"),
  vector_normalize: hosted("unitVector"),
};
