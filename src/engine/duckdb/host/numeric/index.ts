export { uniform } from "./random.ts";
