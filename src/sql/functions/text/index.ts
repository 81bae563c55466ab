export * from "./digests.ts";
export * from "./encodings.ts";
export * from "./formats.ts";
export * from "./patterns.ts";
export * from "./search.ts";
export * from "./string.ts";
export * from "./urls.ts";
