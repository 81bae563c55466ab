export * from "./array.ts";
export * from "./collection.ts";
export * from "./float-vector.ts";
export * from "./generator.ts";
export * from "./higher-order.ts";
export * from "./map.ts";
