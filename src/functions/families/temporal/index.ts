import { DATETIME } from "./datetime.ts";

export const TEMPORAL = { ...DATETIME };
