export * from "./datetime.ts";
