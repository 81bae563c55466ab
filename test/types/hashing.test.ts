import fc from "fast-check";
import { expect, test } from "vitest";
import { ArrayType } from "../../src/types/data-type.ts";
import { cellHasher } from "../../src/types/hashing/cell-hasher.ts";
import { murmur3 } from "../../src/types/hashing/murmur3.ts";
import { xxhash64 } from "../../src/types/hashing/xxhash64.ts";
import { BINARY, STRING } from "../../src/types/standard-types.ts";

test.prop([fc.array(fc.string({ unit: "binary", maxLength: 300, size: "max" }))])(
  "an array of texts hashes as their bytes do, one after another",
  (texts) => {
    for (const [hash, seed] of [
      [murmur3, 42],
      [xxhash64, 42n],
    ]) {
      const chained = texts.reduce(
        (soFar, text) => cellHasher(BINARY, hash)(Buffer.from(text), soFar),
        seed,
      );
      expect(cellHasher(new ArrayType(STRING), hash)([null, ...texts], seed)).toBe(chained);
    }
  },
);
