import { present } from "../../../errors/conditions.ts";
import { closureCall, hostCall } from "../sql/host.ts";
import type { ScalarTranslation } from "./translation.ts";

export const CODE = {
  $code({ code, type }, ...args) {
    const { body } = present(code);
    return body.kind === "kernel"
      ? hostCall("stageKernel", body, args, type)
      : closureCall(body, args, type);
  },
} satisfies Record<string, ScalarTranslation>;
