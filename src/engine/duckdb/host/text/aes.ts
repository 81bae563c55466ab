// Encrypted data is the IV, if the mode has one, the cipher text, and GCM's tag.
// No message here quotes an argument, since a key may have been passed in the wrong place.

import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import { type Condition, sparkError } from "../../../../errors/conditions.ts";
import { nullOnError } from "../../../../errors/null-on-error.ts";
import { rowwise } from "../definition.ts";

const MODES = [
  { name: "ecb", padding: "pkcs", ivBytes: 0 },
  { name: "cbc", padding: "pkcs", ivBytes: 16 },
  { name: "gcm", padding: "none", ivBytes: 12 },
] as const;
const TAG_BYTES = 16;

function refusal(condition: Condition, message: string): Error {
  return sparkError(condition, message, { as: "SparkRuntimeException" });
}

function modeOf(key: Uint8Array, name: string, padding: string, aad: Uint8Array) {
  if (![16, 24, 32].includes(key.length)) {
    const message = `An AES key has 16, 24 or 32 bytes, not ${key.length}.`;
    throw refusal("INVALID_PARAMETER_VALUE.AES_KEY_LENGTH", message);
  }
  const mode = MODES.find((known) => known.name === name.toLowerCase());
  if (!mode || !["default", mode.padding].includes(padding.toLowerCase())) {
    const message = "AES takes the mode ECB or CBC with the padding PKCS, or GCM with NONE.";
    throw refusal("UNSUPPORTED_FEATURE.AES_MODE", message);
  }
  if (aad.length > 0 && mode.name !== "gcm") {
    throw refusal("UNSUPPORTED_FEATURE.AES_MODE_AAD", "Only the mode GCM takes additional data.");
  }
  return { ...mode, bits: (8 * key.length) as 128 | 192 | 256 };
}

export const aesEncrypt = rowwise(
  (
    data: Uint8Array,
    key: Uint8Array,
    name: string,
    padding: string,
    given: Uint8Array,
    aad: Uint8Array,
  ) => {
    const { name: mode, bits, ivBytes } = modeOf(key, name, padding, aad);
    if (given.length > 0 && given.length !== ivBytes) {
      throw refusal(
        ivBytes ? "INVALID_PARAMETER_VALUE.AES_IV_LENGTH" : "UNSUPPORTED_FEATURE.AES_MODE_IV",
        `The IV has 16 bytes for CBC, 12 for GCM and none for ECB, not ${given.length}.`,
      );
    }
    const iv = given.length > 0 ? given : randomBytes(ivBytes);
    if (mode !== "gcm") {
      const cipher = createCipheriv(`aes-${bits}-${mode}`, key, iv);
      return Buffer.concat([iv, cipher.update(data), cipher.final()]);
    }
    const cipher = createCipheriv(`aes-${bits}-gcm`, key, iv).setAAD(aad);
    return Buffer.concat([iv, cipher.update(data), cipher.final(), cipher.getAuthTag()]);
  },
);

function decrypt(
  data: Uint8Array,
  key: Uint8Array,
  name: string,
  padding: string,
  aad: Uint8Array,
) {
  const { name: mode, bits, ivBytes } = modeOf(key, name, padding, aad);
  const [iv, body] = [data.subarray(0, ivBytes), data.subarray(ivBytes)];
  try {
    if (mode !== "gcm") {
      const cipher = createDecipheriv(`aes-${bits}-${mode}`, key, iv);
      return body.length === 0 ? body : Buffer.concat([cipher.update(body), cipher.final()]);
    }
    const cipher = createDecipheriv(`aes-${bits}-gcm`, key, iv, { authTagLength: TAG_BYTES });
    cipher.setAAD(aad).setAuthTag(body.subarray(-TAG_BYTES));
    return Buffer.concat([cipher.update(body.subarray(0, -TAG_BYTES)), cipher.final()]);
  } catch {
    throw refusal(
      "INVALID_PARAMETER_VALUE.AES_CRYPTO_ERROR",
      "Some data does not decrypt with this key and mode. try_aes_decrypt gives null for such data.",
    );
  }
}

export const aesDecrypt = rowwise(decrypt);
export const tryAesDecrypt = rowwise(nullOnError(decrypt));
