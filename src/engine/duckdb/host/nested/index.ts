export * from "./array.ts";
export {
  cosineSimilarity,
  euclideanDistance,
  floatNorm,
  innerProduct,
  unitVector,
} from "./float-vector.ts";
export { timeSequence } from "./sequence.ts";
