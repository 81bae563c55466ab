import { knownCell } from "../../../../functions/constants.ts";
import { sql } from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { hosted } from "../hosted.ts";
import type { ScalarTranslation } from "../translation.ts";

export const DIGESTS = {
  hash: hosted("hash"),
  xxhash64: hosted("xxhash64"),
  md5: "md5",
  sha1: "sha1",
  sha2({ args, type }, message, bits) {
    const known = args[1] && knownCell(args[1]);
    const is256 = known === 256 || known === 0;
    return is256 ? sql`sha256(${message})` : hostCall("sha2", null, [message, bits], type);
  },
  crc32: hosted("crc32"),
  luhn_check: hosted("luhnCheck"),
  hmac: hosted("hmac"),
  aes_encrypt: hosted("aesEncrypt"),
  aes_decrypt: hosted("aesDecrypt"),
  try_aes_decrypt: hosted("tryAesDecrypt"),
} satisfies Record<string, ScalarTranslation>;
