import { fromBinary, fromJson, toBinary, toJson } from "@bufbuild/protobuf";
import * as arrow from "@uwdata/flechette";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeSchema, encodeType } from "../../../src/engine/connect/data-types.ts";
import { decodeAttribute, encodeLiteral } from "../../../src/engine/connect/encode/literal.ts";
import { Expression_LiteralSchema } from "../../../src/engine/connect/generated/spark/connect/expressions_pb.ts";
import { DataTypeSchema } from "../../../src/engine/connect/generated/spark/connect/types_pb.ts";
import { decodeArrow } from "../../../src/engine/connect/worker/arrow-decode.ts";
import { encodeArrow } from "../../../src/io/arrow/encode.ts";
import { batchOf, rowsOf } from "../../../src/types/cell.ts";
import * as types from "../../../src/types/data-type.ts";
import * as T from "../../../src/types/standard-types.ts";
import { anyType, cellOf, SCALAR_TYPES } from "../../support/cells.ts";
import { conditionOf } from "../../support/failure.ts";

const MANY = { numRuns: 200 };
const schemaOf = (...all) => new types.StructType(all.map((it) => new types.StructField("c", it)));
const tableOf = (schema) =>
  fc.tuple(
    fc.constant(schema),
    fc.array(cellOf(schema, false), { minLength: 1, maxLength: 20, size: "max" }),
  );
/** The message that the other side reads. */
const received = (schema, json) => fromBinary(schema, toBinary(schema, fromJson(schema, json)));

describe("Arrow", () => {
  function expectRoundTrip([schema, rows]) {
    const bytes = encodeArrow(schema, batchOf(rows, schema.length));
    // Inside a message, the stream may start at any offset.
    const data = Buffer.concat([Buffer.alloc(1), bytes]).subarray(1);
    expect(rowsOf(decodeArrow({ data, rowCount: BigInt(rows.length) }))).toEqual(rows);
  }

  for (const type of [...SCALAR_TYPES, T.VECTOR, T.MATRIX])
    test.prop([tableOf(schemaOf(type, type))])(
      `keeps every ${type.simpleString()}`,
      expectRoundTrip,
    );

  test.prop([anyType.chain((type) => tableOf(schemaOf(type)))], MANY)(
    "keeps nested values",
    expectRoundTrip,
  );

  test("is written in the units and the byte order of the format", () => {
    const schema = schemaOf(
      T.DATE,
      T.TIMESTAMP,
      new types.TimeType(6),
      new types.DecimalType(5, 2),
    );
    const table = arrow.tableFromIPC(encodeArrow(schema, batchOf([[1, 2000n, 3n, -125n]], 4)));
    expect(Object.values(table.at(0))).toEqual([86_400_000, 2, 3000, -1.25]);
  });
});

describe("a type", () => {
  const decoded = (json) => decodeSchema(toJson(DataTypeSchema, received(DataTypeSchema, json)));
  function expectKept(schema) {
    expect(decoded(encodeType(schema)).json()).toBe(schema.json());
  }

  test.prop([anyType], MANY)("comes back as it went", (type) => expectKept(schemaOf(type)));

  test("keeps its metadata, and parameters that are zero", () => {
    const schema = schemaOf(
      new types.TimeType(0),
      new types.DayTimeIntervalType(0, 0),
      ...SCALAR_TYPES,
    );
    expectKept(schema.add("m", T.STRING, false, { comment: "é", sizes: [1, 2] }));
  });

  test.each([{ string: { collation: "UTF8_LCASE" } }, { udt: { jvmClass: "a.Point" } }, {}])(
    "that Iskra lacks, as %j, is refused",
    (dataType) => {
      const json = { struct: { fields: [{ name: "c", dataType }] } };
      expect(conditionOf(() => decoded(json))).toBe("NOT_IMPLEMENTED");
    },
  );
});

describe("a literal", () => {
  const sent = (type, cell) =>
    received(Expression_LiteralSchema, encodeLiteral({ type, cell })).literalType;
  const NAMES = { timestamp_ntz: "timestampNtz", daytimeinterval: "dayTimeInterval" };

  for (const type of SCALAR_TYPES.filter(
    ({ kind }) => !["void", "decimal", "time"].includes(kind),
  )) {
    test.prop([cellOf(type, false)])(`of the type ${type.simpleString()} arrives whole`, (cell) => {
      expect(sent(type, cell)).toEqual({ case: NAMES[type.kind] ?? type.kind, value: cell });
    });
  }

  test.each([
    [new types.DecimalType(3, 3), -5n, { value: "-0.005", precision: 3, scale: 3 }],
    [new types.DecimalType(38, 0), 10n ** 37n, { value: `1${"0".repeat(37)}`, scale: 0 }],
    [new types.TimeType(6), 86_399_999_999n, { nano: 86_399_999_999_000n, precision: 6 }],
    [T.LONG, null, { kind: { case: "long" } }],
    [
      new types.ArrayType(T.INTEGER),
      [0, null],
      { elements: [{ literalType: { value: 0 } }, { literalType: { case: "null" } }] },
    ],
  ])("of the type %s has the fields of the protocol", (type, cell, fields) => {
    expect(sent(type, cell).value).toMatchObject(fields);
  });

  test.prop([fc.array(fc.array(fc.string()))])("that holds a model's labels reads back", (cell) => {
    const type = new types.ArrayType(new types.ArrayType(T.STRING));
    const message = received(Expression_LiteralSchema, encodeLiteral({ type, cell }));
    expect(decodeAttribute(toJson(Expression_LiteralSchema, message))).toEqual(cell);
  });
});
