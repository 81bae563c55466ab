export * from "../calls/optionals.ts";
