import type { DataType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { scalar } from "../../definition.ts";
import { ANY, exactly, mismatch, oneOf, optional, repeated } from "../../parameters.ts";
import { text } from "./parameters.ts";

function rowHash(returns: DataType) {
  return scalar({
    args: [ANY, repeated(ANY)],
    refine(args, site) {
      if (!args.some(({ type }) => T.hasMap(type))) return args;
      const reason = "equal maps may differ in their order. Hash their sorted entries instead.";
      throw mismatch(site, "HASH_MAP_TYPE", reason);
    },
    returns,
    nullable: false,
  });
}

/** Text is digested as its UTF-8, so there is no need to convert it first. */
const MESSAGE = oneOf(T.BINARY, exactly(T.STRING));
const digest = scalar({ args: [MESSAGE], returns: T.STRING });

const MAYBE_BYTES = optional(T.BINARY, text(""));
/** The data, the key, the mode and the padding. */
const CIPHER = [
  T.BINARY,
  T.BINARY,
  optional(T.STRING, text("GCM")),
  optional(T.STRING, text("DEFAULT")),
];
const decryption = scalar({ args: [...CIPHER, MAYBE_BYTES], returns: T.BINARY, nullable: true });

/** Hashes, checksums and ciphers. */
export const DIGESTS = {
  hash: rowHash(T.INTEGER),
  xxhash64: rowHash(T.LONG),
  md5: digest,
  sha1: { ...digest, aliases: ["sha"] },
  sha2: scalar({ args: [MESSAGE, T.INTEGER], returns: T.STRING, nullable: true }),
  crc32: scalar({ args: [MESSAGE], returns: T.LONG }),
  luhn_check: scalar({ args: [T.STRING], returns: T.BOOLEAN, nullable: true }),
  hmac: scalar({
    args: [T.BINARY, T.BINARY, optional(T.STRING, text("SHA-256"))],
    returns: T.BINARY,
    nullable: true,
  }),
  aes_encrypt: scalar({ ...decryption, args: [...CIPHER, MAYBE_BYTES, MAYBE_BYTES] }),
  aes_decrypt: decryption,
  try_aes_decrypt: decryption,
};
