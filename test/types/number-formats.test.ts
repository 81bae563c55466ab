import { Decimal } from "decimal.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  parseDecimalFormat,
  printDecimalFormat,
} from "../../src/types/number-formats/decimal-format.ts";
import {
  parsePicture,
  pictureReader,
  printPicture,
} from "../../src/types/number-formats/picture.ts";
import { compileFormat } from "../../src/types/number-formats/printf.ts";
import { DOUBLE } from "../../src/types/standard-types.ts";

const runs = { numRuns: 300 };
const places = fc.integer({ min: 1, max: 8 });

test.prop([fc.bigInt(1n, 10n ** 30n), fc.nat(12), places], runs)(
  "a decimal is rounded half to even, and grouped in threes",
  (unscaled, scale, kept) => {
    const text = printDecimalFormat(
      { unscaled, scale },
      parseDecimalFormat(`#,##0.${"0".repeat(kept)}`),
    );
    expect(text).toMatch(/^\d{1,3}(,\d{3})*\./);
    expect(text.replaceAll(",", "")).toBe(
      new Decimal(`${unscaled}e-${scale}`).toFixed(kept, Decimal.ROUND_HALF_EVEN),
    );
  },
);

test.prop([fc.double({ min: 0, max: 1e30, noNaN: true }), places], runs)(
  "%f rounds the shortest digits of a double half up",
  (value, kept) => {
    expect(compileFormat(`%.${kept}f`, [DOUBLE])([value])).toBe(
      new Decimal(value).toFixed(kept, Decimal.ROUND_HALF_UP),
    );
  },
);

test.prop(
  [fc.bigInt(-999_999n, 999_999n), fc.constantFrom("S0,000.00", "$9999.99MI", "9,999.99PR")],
  runs,
)("a picture reads what it wrote", (cell, format) => {
  const picture = parsePicture(format);
  expect(pictureReader(picture)(printPicture(cell, 2, picture).trim())).toBe(cell);
});
