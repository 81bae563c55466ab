import { COLLECTION } from "./collection.ts";
import { EXTRACTION } from "./extraction.ts";
import { GENERATOR } from "./generator.ts";

export const NESTED = { ...COLLECTION, ...EXTRACTION, ...GENERATOR };
