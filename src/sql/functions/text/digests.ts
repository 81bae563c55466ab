import { expectInteger } from "../../../calls/arguments.ts";
import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import { sparkError } from "../../../errors/conditions.ts";
import type { Numeric } from "../../../types/float.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { constant, invoke } from "../invoke.ts";
import { ifGiven } from "./arguments.ts";

/** A 32-bit MurmurHash3 of the columns, the same as Spark's. */
export function hash(...cols: ColumnOrName[]): Column {
  return invoke("hash", ...cols);
}

/** A 64-bit xxHash of the columns, the same as Spark's. */
export function xxhash64(...cols: ColumnOrName[]): Column {
  return invoke("xxhash64", ...cols);
}

/** The MD5 digest, in hexadecimal digits. */
export function md5(col: ColumnOrName): Column {
  return invoke("md5", col);
}

/** The SHA-1 digest, in hexadecimal digits. */
export function sha1(col: ColumnOrName): Column {
  return invoke("sha1", col);
}

/** Another name for `sha1`. */
export function sha(col: ColumnOrName): Column {
  return invoke("sha", col);
}

/** The CRC-32 checksum. */
export function crc32(col: ColumnOrName): Column {
  return invoke("crc32", col);
}

/** The bytes that authenticate `message` under `key`, by default with SHA-256. */
export function hmac(
  key: ColumnOrName,
  message: ColumnOrName,
  ...options: Optionals<{ algorithm?: ColumnOrName }, ["algorithm"]>
): Column {
  const { algorithm } = readOptionals("hmac", ["algorithm"], options);
  return invoke("hmac", key, message, ...ifGiven(algorithm));
}

/** Encrypts in the mode GCM, CBC or ECB. The result starts with the IV, which is random by default. */
export function aes_encrypt(
  input: ColumnOrName,
  key: ColumnOrName,
  ...options: Optionals<
    { mode?: ColumnOrName; padding?: ColumnOrName; iv?: ColumnOrName; aad?: ColumnOrName },
    ["mode", "padding", "iv", "aad"]
  >
): Column {
  const {
    mode = constant("GCM"),
    padding = constant("DEFAULT"),
    iv = constant(""),
    aad = constant(""),
  } = readOptionals("aes_encrypt", ["mode", "padding", "iv", "aad"], options);
  return invoke("aes_encrypt", input, key, mode, padding, iv, aad);
}

/** Undoes `aes_encrypt`. */
export function aes_decrypt(
  input: ColumnOrName,
  key: ColumnOrName,
  ...options: Optionals<
    { mode?: ColumnOrName; padding?: ColumnOrName; aad?: ColumnOrName },
    ["mode", "padding", "aad"]
  >
): Column {
  const {
    mode = constant("GCM"),
    padding = constant("DEFAULT"),
    aad = constant(""),
  } = readOptionals("aes_decrypt", ["mode", "padding", "aad"], options);
  return invoke("aes_decrypt", input, key, mode, padding, aad);
}

/** Like `aes_decrypt`, with null in place of an error. */
export function try_aes_decrypt(
  input: ColumnOrName,
  key: ColumnOrName,
  ...options: Optionals<
    { mode?: ColumnOrName; padding?: ColumnOrName; aad?: ColumnOrName },
    ["mode", "padding", "aad"]
  >
): Column {
  const {
    mode = constant("GCM"),
    padding = constant("DEFAULT"),
    aad = constant(""),
  } = readOptionals("try_aes_decrypt", ["mode", "padding", "aad"], options);
  return invoke("try_aes_decrypt", input, key, mode, padding, aad);
}

/** The SHA-2 digest of 224, 256, 384 or 512 bits, in hexadecimal digits. 0 means 256. */
export function sha2(col: ColumnOrName, numBits: Numeric): Column {
  const bits = expectInteger(numBits, "numBits");
  if ([0, 224, 256, 384, 512].includes(bits)) return invoke("sha2", col, constant(bits));
  throw sparkError(
    "VALUE_NOT_ALLOWED",
    `\`numBits\` should be 0, 224, 256, 384 or 512, not ${bits}.`,
  );
}
