import { STRING } from "./string.ts";

export const TEXT = { ...STRING };
