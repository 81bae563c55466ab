export { changeCase, regex } from "./string.ts";
