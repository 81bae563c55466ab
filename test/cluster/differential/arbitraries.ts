import fc from "fast-check";
import { COLUMNS, CONSTANTS, FAMILIES } from "./columns.ts";
import { SCALARS } from "./functions.ts";

const PLACEHOLDER = /\{(@?\w+)\}/;
/** Classic Spark names a column that is cast twice after the column, and Spark Connect does not. */
const CAST_TWICE = /F\.col\("\w+"\)(\.(cast|try_cast|astype)\("[^"]+"\)){2}/;
/** Spark refuses this as we do, but by way of a cast to TIME, whose error it then raises. */
const PERCENTILE_OF_TIME = /F\.(median|percentile)\("(day|instant|clock)"/;
/** It fails on a repeated key in both modes, so it stands outermost only, as notes.ts says of `fails`. */
const INNER_MAP_CONCAT = /.F\.map_concat\(/;
const ZONES = ["UTC", "America/Los_Angeles"];

const oneOf = (values) => fc.constantFrom(...values);

function cellsOf({ type, values }) {
  if (type.endsWith("not null")) return oneOf(values);
  return fc.oneof({ arbitrary: oneOf(values), weight: 5 }, fc.constant("null"));
}

const perColumn = (make) =>
  Object.fromEntries(Object.entries(COLUMNS).map(([name, column]) => [name, make(column)]));

/** One row without nulls, whose text is a number. No call can fail on it in two ways. */
export const HARMLESS_ROWS = fc.constant([perColumn(({ values }) => values[0])]);

export function rowsUpTo(maxLength) {
  return fc.array(fc.record(perColumn(cellsOf)), { maxLength, size: "max" });
}

/** The settings and the tables that a program runs with. */
export function worlds(ansi, rows = rowsUpTo(9)) {
  const settings = oneOf(ZONES).map((zone) => ({
    "spark.sql.ansi.enabled": String(ansi),
    "spark.sql.session.timeZone": zone,
    "spark.sql.timeType.enabled": true,
  }));
  return fc.record({ settings, rows, otherRows: rows });
}

/** A row of a table of templates, once for each type that its `T` may be. */
function variantsOf([template, family, { each, ...notes } = {}]) {
  if (!each) return [{ template, family, ...notes }];
  return FAMILIES[each].map((type) => ({
    template: template.replaceAll(/(?<=\{@?)T(?=\})/g, type),
    family: family === "T" ? type : family,
    ...notes,
  }));
}

function fill(template, argumentFor) {
  const pieces = template.split(PLACEHOLDER).map((piece, at) => {
    if (at % 2 === 0) return fc.constant(piece);
    if (piece.startsWith("@")) return oneOf(FAMILIES[piece.slice(1)]).map(JSON.stringify);
    return piece in CONSTANTS ? oneOf(CONSTANTS[piece]) : argumentFor(piece);
  });
  return fc
    .tuple(...pieces)
    .map((texts) => texts.join(""))
    .filter((text) => !CAST_TWICE.test(text) && !INNER_MAP_CONCAT.test(text));
}

function literalsOf(name) {
  const { type, values } = COLUMNS[name];
  const isNested = type.includes("<");
  const cast = `.cast("${type.replace(" not null", "")}")`;
  const harmless = isNested ? [] : values.filter((value) => !/e38|9e27/.test(value));
  return ["null", ...harmless].map((value) => `F.lit(${value})${cast}`);
}

function leaves(family) {
  const names = FAMILIES[family];
  return fc.oneof(
    { withCrossShrink: true },
    { arbitrary: oneOf(names.map((name) => `F.col("${name}")`)), weight: 5 },
    oneOf(names.flatMap(literalsOf)),
  );
}

/** Makes source text from templates. Their arguments are expressions that cannot fail. */
export class Generator {
  #ansi;
  #expressions = new Map();

  constructor(ansi) {
    this.#ansi = ansi;
  }

  /** Well-typed text from `row`, with calls `depth` deep inside. `given` fills further placeholders. */
  from(row, depth = 1, given = {}) {
    const argumentFor = (name) => {
      if (name in given) return fill(given[name], argumentFor);
      return name === "order"
        ? fill('{orderable}.{direction}(), F.col("id").{direction}()', argumentFor)
        : this.#expression(name, depth);
    };
    return fc.oneof(...variantsOf(row).map(({ template }) => fill(template, argumentFor)));
  }

  /** Text from `row` with a column or a bare literal of any type for each argument. */
  illTyped([template]) {
    const anything = fc.oneof(
      { arbitrary: oneOf(FAMILIES.any.map((name) => `F.col("${name}")`)), weight: 4 },
      oneOf(["null", "1", "2.5", '"1"', "true"]).map((value) => `F.lit(${value})`),
    );
    const loose = template.replaceAll("{over}", "").replaceAll(/\{@\w+\}/g, "{@any}");
    // Beside a null, Spark may or may not compute a cast of text that would fail.
    const isSettled = (text) => !(text.includes("F.lit(null)") && /"(text|spelt|1)"/.test(text));
    return fill(loose, () => anything).filter(
      (text) => !this.#ansi || (isSettled(text) && !PERCENTILE_OF_TIME.test(text)),
    );
  }

  #expression(family, depth) {
    const key = `${family} ${depth}`;
    if (!this.#expressions.has(key)) {
      const calls = depth > 0 ? this.#callsGiving(family, depth - 1) : [];
      const choices = [leaves(family), ...(calls.length > 0 ? [fc.oneof(...calls)] : [])];
      this.#expressions.set(key, fc.oneof({ withCrossShrink: true }, ...choices));
    }
    return this.#expressions.get(key);
  }

  #callsGiving(wanted, depth) {
    const fits = ({ family, fails }) =>
      !(fails && this.#ansi) && FAMILIES[family]?.every((type) => FAMILIES[wanted].includes(type));
    return SCALARS.map((row) => variantsOf(row).filter(fits))
      .filter((variants) => variants.length > 0)
      .map((variants) => fc.oneof(...variants.map(({ template }) => this.from([template], depth))));
  }
}
