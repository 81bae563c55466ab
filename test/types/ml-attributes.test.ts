import { describe, expect, test } from "vitest";
import {
  attributeGroupMetadata,
  attributeMetadata,
  readAttribute,
  readAttributeGroup,
} from "../../src/types/ml-attributes.ts";

describe("ml_attr metadata", () => {
  test.each([
    { type: "nominal", name: "i", vals: ["a", "b"] },
    { type: "nominal", num_vals: 4, ord: true },
    { type: "binary", vals: ["no", "yes"] },
    { name: "x", min: 0, max: 2.5, std: 1, sparsity: 0.5 },
  ])("of a column is written as it was read: %o", (ml_attr) => {
    expect(attributeMetadata(readAttribute({ ml_attr }))).toEqual({ ml_attr });
  });

  test("of vectors lists slots by type, and leaves out the plain numeric ones", () => {
    const attrs = { nominal: [{ idx: 2, name: "i", vals: ["a"] }], binary: [{ idx: 0 }] };
    const metadata = { ml_attr: { num_attrs: 3, attrs } };
    const group = readAttributeGroup(metadata);
    expect(group.slots.map(({ type }) => type)).toEqual(["binary", "numeric", "nominal"]);
    expect(attributeGroupMetadata(group)).toEqual(metadata);
  });

  test("may be absent, or give a size alone", () => {
    expect([readAttribute({}), readAttributeGroup({})]).toEqual([undefined, {}]);
    expect(readAttributeGroup({ ml_attr: { num_attrs: 2 } })).toEqual({ size: 2 });
    expect(attributeGroupMetadata({ size: 2 })).toEqual({ ml_attr: { num_attrs: 2 } });
  });

  test("is refused when it is malformed", () => {
    expect(() => readAttribute({ ml_attr: { type: "nominal", vals: [1] } })).toThrow(/labels/);
    expect(() => readAttribute({ ml_attr: { type: "ordinal" } })).toThrow(/"ordinal"/);
    const ml_attr = { num_attrs: 1, attrs: { binary: [{ idx: 1 }] } };
    expect(() => readAttributeGroup({ ml_attr })).toThrow(/idx below 1/);
  });
});
