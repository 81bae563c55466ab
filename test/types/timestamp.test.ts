import fc from "fast-check";
import { Timestamp } from "iskra";
import { expect, test } from "vitest";
import { conditionOf } from "../support/failure.ts";

test.prop([fc.bigInt(-(10n ** 18n), 10n ** 18n)])(
  "a timestamp keeps its microseconds",
  (micros) => {
    expect(Timestamp.fromEpochMicros(micros).epochMicros).toBe(micros);
  },
);

test("as a Date, a timestamp is rounded down to the millisecond", () => {
  expect(Timestamp.fromEpochMicros(-1n).toISOString()).toBe("1969-12-31T23:59:59.999Z");
  expect(new Timestamp("1970-01-01T00:00:01Z").epochMicros).toBe(1_000_000n);
});

test("what is no instant is refused", () => {
  expect(conditionOf(() => Timestamp.fromEpochMicros(5))).toBe("NOT_EXPECTED_TYPE");
  expect(conditionOf(() => Timestamp.fromEpochMicros(2n ** 63n - 1n))).toBe("VALUE_OUT_OF_BOUNDS");
  expect(conditionOf(() => new Timestamp("soon").epochMicros)).toBe("VALUE_NOT_ALLOWED");
});
