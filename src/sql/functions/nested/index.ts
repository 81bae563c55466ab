export * from "./collection.ts";
export * from "./generator.ts";
