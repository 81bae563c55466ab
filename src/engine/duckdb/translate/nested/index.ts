import { COLLECTION } from "./collection.ts";
import { EXTRACTION } from "./extraction.ts";

export const NESTED = { ...COLLECTION, ...EXTRACTION };
