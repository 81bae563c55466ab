import { fails, outermost } from "./notes.ts";

export const CONSTANTS = {
  base: ["10", "2", "16", "36", "-10", "1"],
  distance: ["1", "0", "7", "31", "33", "64", "-1"],
};

const ELEMENTARY = `sin cos tan csc sec cot asin acos atan sinh cosh tanh asinh acosh atanh cbrt
  expm1 log1p`.split(/\s+/);

export const SCALARS = [
  ...ELEMENTARY.map((name) => [`F.${name}({number})`, outermost]),
  ["F.atan2({number}, {number})", outermost],
  ["F.hypot({number}, {number})", outermost],
  ["F.degrees({number})", "f64"],
  ["F.radians({number})", "f64"],
  ["F.e().minus(F.pi())", "f64"],
  ["F.rint({number})", "f64"],
  ["F.signum({number})", "f64"],
  ["F.sign({number})", "f64"],
  ["F.bround({number}, {places})", outermost],
  ["F.ceil({number}, {small})", outermost],
  ["F.floor({number}, {small})", outermost],
  ["F.factorial({int})", "i64"],
  ["F.bin({integral})", "text"],
  ["F.conv({string}, {base}, {base})", "text", { fails }],
  ["F.conv({integral}, 10, {base})", "text"],
  ["F.width_bucket({number}, {number}, {number}, {small})", "i64"],
  ["F.shiftleft({integral}, {distance})", "integral"],
  ["F.shiftright({integral}, {distance})", "integral"],
  ["F.shiftrightunsigned({integral}, {distance})", "integral"],
  ["F.bitwise_not({integral})", "integral"],
  ["F.bit_count({integral})", "i32"],
  ["F.bit_get({integral}, F.lit({distance}))", outermost],
  ["F.getbit({integral}, {@key})", "i8"],
  ["F.bitmap_bit_position({integral})", "i64"],
  ["F.bitmap_bucket_number({integral})", "i64"],
  ["F.bitmap_count({bytes})", "i64"],

  // The draws depend on how Spark partitions the rows, so only what holds for any is compared.
  ["F.randn(7).isNaN()", outermost],
  ["F.uniform(0, 5, 7).between(0, 4)", outermost],
  ["F.length(F.randstr({count}, 7))", outermost],
  ["F.length(F.uuid(7))", outermost],
  ["F.sort_array(F.shuffle({array}, 7))", outermost],
  ["F.monotonically_increasing_id().geq(0)", outermost],
  ["F.spark_partition_id().geq(0)", outermost],
];
