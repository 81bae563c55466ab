import { present } from "../../../errors/conditions.ts";
import { hostCall } from "../sql/host.ts";
import type { ScalarTranslation } from "./translation.ts";

export const CODE = {
  $code: ({ code, type }, ...args) => hostCall("stageKernel", present(code).body, args, type),
} satisfies Record<string, ScalarTranslation>;
