export * from "./string.ts";
