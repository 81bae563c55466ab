import { createHash, createHmac } from "node:crypto";
import { crc32 as checksum } from "node:zlib";
import { sparkError } from "../../../../errors/conditions.ts";
import type { Cell } from "../../../../types/cell.ts";
import { type ByteHash, cellHasher } from "../../../../types/hashing/cell-hasher.ts";
import { murmur3 } from "../../../../types/hashing/murmur3.ts";
import { xxhash64 as xxh64 } from "../../../../types/hashing/xxhash64.ts";
import { withAsciiDigits } from "../../../../types/parse/integer.ts";
import type { HostFunction } from "../definition.ts";
import { rowwise } from "../definition.ts";

function rowHash<Hash extends Cell>(hashBytes: ByteHash<Hash>, seed: Hash): HostFunction<unknown> {
  return (_, { args }) => {
    const hashers = args.map((type) => cellHasher(type, hashBytes));
    return ({ length, columns }) =>
      hashers.reduce(
        (seeds, hashCell, at) =>
          seeds.map((soFar, row) => hashCell(columns[at]?.[row] ?? null, soFar)),
        new Array<Hash>(length).fill(seed),
      );
  };
}

export const hash = rowHash(murmur3, 42);
export const xxhash64 = rowHash(xxh64, 42n);

export const sha2 = rowwise((message: string | Uint8Array, bits: number) =>
  [0, 224, 256, 384, 512].includes(bits)
    ? createHash(`sha${bits || 256}`)
        .update(message)
        .digest("hex")
    : null,
);

export const crc32 = rowwise((message: string | Uint8Array) => BigInt(checksum(message)));

export const luhnCheck = rowwise((text: string) => {
  const digits = withAsciiDigits(text);
  if (!/^\d+$/.test(digits)) return false;
  const sum = Array.from(digits, Number).reduce((soFar, digit, at) => {
    const isDoubled = (digits.length - at) % 2 === 0;
    return soFar + (isDoubled ? 2 * digit - (digit > 4 ? 9 : 0) : digit);
  }, 0);
  return sum % 10 === 0;
});

export const hmac = rowwise((key: Uint8Array, message: Uint8Array, algorithm: string) => {
  const refusal = (kind: string, reason: string) =>
    sparkError(`INVALID_PARAMETER_VALUE.HMAC_${kind}`, reason, { as: "SparkRuntimeException" });
  if (!/^(?:md5|sha-?(?:1|224|256|384|512))$/i.test(algorithm)) {
    throw refusal(
      "ALGORITHM",
      "The algorithm should be MD5, SHA-1, SHA-224, SHA-256, SHA-384 or SHA-512.",
    );
  }
  if (key.length === 0) throw refusal("CRYPTO_ERROR", "The key of `hmac` is empty.");
  return createHmac(algorithm.replace("-", ""), key).update(message).digest();
});
