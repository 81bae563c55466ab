import { present } from "../../../errors/conditions.ts";
import { ticketFor } from "../closures.ts";
import { hostCall } from "../sql/host.ts";
import type { ScalarTranslation } from "./translation.ts";

export const CODE = {
  $code({ code, type }, ...args) {
    const { body } = present(code);
    return body.kind === "kernel"
      ? hostCall("stageKernel", body, args, type)
      : hostCall("closure", ticketFor(body), args, type);
  },
} satisfies Record<string, ScalarTranslation>;
