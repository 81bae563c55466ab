import { hostCall } from "../../sql/host.ts";
import { hosted } from "../hosted.ts";
import type { ScalarTranslation } from "../translation.ts";

export const URLS = {
  parse_url: ({ semantics, type }, ...args) =>
    hostCall("parseUrl", semantics.ansi ? "strict" : "try", args, type),
  try_parse_url: ({ type }, ...args) => hostCall("parseUrl", "try", args, type),
  url_encode: hosted("urlEncode"),
  url_decode: hosted("urlDecode"),
  try_url_decode: hosted("tryUrlDecode"),
} satisfies Record<string, ScalarTranslation>;
