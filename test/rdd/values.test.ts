import fc from "fast-check";
import { Decimal, float, Row, Temporal, Timestamp } from "iskra";
import { Vectors } from "iskra/ml/linalg";
import { describe, expect, test } from "vitest";
import { Codec, copierOf } from "../../src/rdd/values/codec.ts";
import { KeyIndex } from "../../src/rdd/values/key-index.ts";
import { compare, sortKeyOf } from "../../src/rdd/values/ordering.ts";
import { portableHash } from "../../src/rdd/values/portable-hash.ts";
import { sizeOf } from "../../src/rdd/values/size.ts";
import { conditionOf } from "../support/failure.ts";

function roundTrip(value) {
  const codec = new Codec();
  return codec.decodeAll(codec.encode(value))[0];
}

class Point {
  constructor(x) {
    this.x = x;
  }
}

class Sealed {
  #count = 0;
  next() {
    return ++this.#count;
  }
}

describe("the codec", () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withTypedArray: true,
    withUnicodeString: true,
  });

  test.prop([anything])("gives back any plain value", (value) => {
    expect(roundTrip(value)).toStrictEqual(value);
  });

  test.each([
    new Decimal("-1.000000000000000000000001"),
    float(2),
    Temporal.PlainDate.from("2024-02-29"),
    Temporal.Duration.from({ hours: 36 }),
    Vectors.sparse(3, [1], [2]),
    Vectors.dense([1, 2]),
    new Row({ a: 1, b: new Row(2, null) }),
    new Point([1]),
    Buffer.from("abc"),
  ])("copies %s with its class", (value) => {
    const copy = roundTrip(value);
    expect(copy).not.toBe(value);
    expect([copy.constructor, String(copy), copy]).toEqual([
      value.constructor,
      String(value),
      value,
    ]);
  });

  test("keeps microseconds, and text that looks like its own marks", () => {
    const [time, text] = roundTrip([Timestamp.fromEpochMicros(1001n), '{"m":0,"p":[]}']);
    expect([time.epochMicros, text]).toEqual([1001n, '{"m":0,"p":[]}']);
  });

  test("hands back what it cannot rebuild", () => {
    const ring = [];
    ring.push(ring);
    for (const value of [new Sealed(), /a/, "a".match(/(?<x>a)/), Math.abs])
      expect(roundTrip([value])[0]).toBe(value);
    expect(roundTrip(ring)[0]).toBe(ring);
  });

  test("refuses a zero value that it could only share", () => {
    expect(conditionOf(() => copierOf(new Sealed()))).toBe("NOT_EXPECTED_TYPE");
    const zero = copierOf(Object.assign(new Sealed(), { copy: () => new Sealed() }));
    expect([zero().next(), zero().next()]).toEqual([1, 1]);
  });
});

describe("keys", () => {
  const positionsOf = (keys, index = new KeyIndex()) => [
    ...index.findAll(keys.map((key) => [key, null])).subarray(0, keys.length),
  ];

  const letter = fc.constantFrom("a", "\0", "ÿ", "ā", "\ud83d");
  const key = fc.oneof(
    fc.string({ unit: letter, maxLength: 3 }),
    fc.tuple(fc.nat(24), letter).map(([length, last]) => "a".repeat(length) + last),
    fc.nat(5),
  );
  test.prop([fc.array(fc.array(key, { size: "large" }), { maxLength: 4 })])(
    "texts and other keys are numbered together, as they first come",
    (chunks) => {
      const index = new KeyIndex();
      const distinct = [...new Set(chunks.flat())];
      for (const keys of chunks)
        expect(positionsOf(keys, index)).toEqual(keys.map((key) => distinct.indexOf(key)));
      expect(index.keys).toEqual(distinct);
    },
  );

  test("long texts stay apart, though among so many some hashes are equal", () => {
    const keys = Array.from({ length: 300_000 }, (_, at) => `${"key".repeat(4)}${1e6 + at}`);
    keys.push("x".repeat(2 ** 21), "y".repeat(2 ** 21));
    const positions = positionsOf([...keys, ...keys]);
    expect(positions.filter((position, at) => position !== at % keys.length)).toEqual([]);
  });

  test.each([
    [1, true, float(1), 1n, new Decimal(1)],
    [0, -0, false],
    [null, undefined],
    [Number.NaN, Number.NaN],
    [["a", [2]], new Row("a", [2n])],
    [{ a: 1, b: 2 }, { b: 2, a: 1 }, new Map(Object.entries({ a: 1, b: 2 }))],
    [new Set([1, "1"]), new Set(["1", 1])],
    [new Date(5), Timestamp.fromEpochMicros(5000n)],
    [2 ** 70, 2n ** 70n],
  ])("%o is one key with its other forms", (...keys) => {
    expect(new Set(positionsOf(keys))).toEqual(new Set([0]));
  });

  test("keys that only look alike are apart", () => {
    const keys = [1, "1", [1], ["1"], "[1]", new Set([1]), Uint8Array.of(1), null, "null", [], {}];
    keys.push(2n ** 53n + 1n, 2 ** 53, new Date(1), Timestamp.fromEpochMicros(1001n), "", "\0");
    expect(positionsOf(keys)).toEqual([...keys.keys()]);
  });

  const unit = fc.constantFrom("\0", "\t", "\n", "a", "ÿ", "Ā");
  test.prop([
    fc.array(fc.string({ unit, maxLength: 14, size: "max" }), { maxLength: 200, size: "max" }),
  ])("strings are numbered as a Set would number them", (texts) => {
    const unique = [...new Set(texts)];
    const twice = [...texts, ...texts];
    expect(positionsOf(twice)).toEqual(twice.map((text) => unique.indexOf(text)));
  });

  test("an instance of a class is refused", () => {
    expect(conditionOf(() => positionsOf([new Point(1)]))).toBe("NOT_EXPECTED_TYPE");
  });

  // From `pyspark.core.rdd.portable_hash` on Python 3.11, with PYTHONHASHSEED=0.
  test.each([
    ["spark", 226417650480810963n],
    ["exactly8", -7020876967557843569n],
    ["ключ", -1277928373272262614n],
    ["🙂", -3580763040787020986n],
    [-1, -2n],
    [0.1, 230584300921369408n],
    [-2.5e30, -1163055687970603077n],
    [["a", null, [1]], 168620979398073848n],
  ])("the portable hash of %o is Python's", (key, hash) => {
    expect(BigInt(portableHash(key))).toBe(hash);
  });
});

describe("the order of values", () => {
  test.each([
    ["\uffff", "😀"],
    [2 ** 53, 2n ** 53n + 1n],
    [new Decimal("0.1"), 0.2],
    [Number.POSITIVE_INFINITY, Number.NaN],
    [[null, 1], new Row(null, 2)],
    [["a"], ["a", 0]],
    [Temporal.PlainDate.from("1969-12-31"), Temporal.PlainDate.from("1970-01-01")],
  ])("%o comes before %o", (a, b) => {
    expect([Math.sign(compare(a, b)), Math.sign(compare(b, a))]).toEqual([-1, 1]);
  });

  test.each([
    [1, "1"],
    [null, 0],
    [[1], 1],
  ])("%o and %o have none", (a, b) => {
    expect(conditionOf(() => compare(a, b))).toBe("NOT_EXPECTED_TYPE");
  });

  const number = fc.oneof(
    fc.double(),
    fc.bigInt(),
    fc.integer({ min: -11, max: 11 }),
    fc.integer({ min: -120, max: 120 }).map((tenths) => new Decimal(tenths).div(10)),
  );
  const text = fc.string({ unit: fc.constantFrom("\0", "\x01", "\x02", "a", "\uffff", "😀") });
  const kinds = [
    number,
    text,
    fc.tuple(text, number),
    fc.array(fc.array(number, { maxLength: 2 })),
  ];

  test.prop([fc.oneof(...kinds.map((kind) => fc.tuple(kind, kind)))], { numRuns: 2000 })(
    "is that of the bytes of their sort keys",
    ([a, b]) => {
      const [first, second] = [a, b].map((value) => Buffer.from(sortKeyOf(value)));
      expect(Buffer.compare(first, second)).toBe(Math.sign(compare(a, b)));
    },
  );
});

test("the estimate of a size counts what collections hold", () => {
  const texts = Array.from({ length: 1000 }, (_, at) => String(at).padEnd(1000));
  for (const value of [texts, new Set(texts), { ...texts }, [[new Uint8Array(1e6)]]])
    expect(sizeOf(value) / 1e6).toBeCloseTo(1, 0);
});
