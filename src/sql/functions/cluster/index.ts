// Functions that only a cluster computes. The embedded engine raises NOT_IMPLEMENTED for them.
export * from "./collation.ts";
export * from "./count-min-sketch.ts";
export * from "./distinct-sketches.ts";
export * from "./geospatial.ts";
export * from "./jvm.ts";
export * from "./kll-sketches.ts";
export * from "./nanoseconds.ts";
export * from "./tuple-sketches.ts";
export * from "./variant.ts";
export * from "./xml.ts";
