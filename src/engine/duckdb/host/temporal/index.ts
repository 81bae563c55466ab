export { decimalQuotient } from "../arithmetic.ts";
