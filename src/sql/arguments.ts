export * from "../calls/arguments.ts";
