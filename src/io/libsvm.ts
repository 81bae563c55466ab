// Lines such as `1 3:0.5 7:2`: a label, and the features that are not zero, counted from one.
import { IllegalArgumentException } from "../errors/exceptions.ts";
import type { Source } from "../plan/source.ts";
import type { Cell } from "../types/cell.ts";
import { StructField, StructType } from "../types/data-type.ts";
import { denseVectorCell } from "../types/linalg-cells.ts";
import { trimBlanks } from "../types/parse/blanks.ts";
import { parseDouble } from "../types/parse/floating.ts";
import { parseInteger } from "../types/parse/integer.ts";
import { DOUBLE, VECTOR } from "../types/standard-types.ts";
import { contentFailure, excerpt, noFilesToInferFrom } from "./failures.ts";
import type { Describer, Scanner } from "./format.ts";
import { linesIn } from "./lines.ts";
import { Options } from "./options.ts";
import { tolerating } from "./tolerance.ts";

interface Example {
  readonly label: number;
  /** From zero, rising. */
  readonly indices: number[];
  readonly values: number[];
}

export const describeLibsvm: Describer = function* (request, files, given) {
  const { numFeatures } = libsvmOptionsOf(request);
  if (given) {
    const types = given.fields.map(({ dataType }) => dataType.kind).join();
    if (types === "double,vector" && sizeIn(request, given) > 0) return { schema: given, files };
    throw new IllegalArgumentException(
      "A libsvm schema has a double and a vector, and needs the option `numFeatures`.",
    );
  }
  if (files.length === 0 && numFeatures === 0) throw noFilesToInferFrom(request);
  let size = Math.max(numFeatures, 1);
  for (const { path } of numFeatures > 0 ? [] : files) {
    for (const examples of tolerating(request, () => examplesIn(path))) {
      for (const { indices } of examples) size = Math.max(size, (indices.at(-1) ?? 0) + 1);
      yield;
    }
  }
  const metadata = { numFeatures: size, ml_attr: { num_attrs: size } };
  const features = new StructField("features", VECTOR, true, metadata);
  return { schema: new StructType([new StructField("label", DOUBLE), features]), files };
};

export const scanLibsvm: Scanner = (source, columns) => {
  const { isDense } = libsvmOptionsOf(source);
  const size = sizeIn(source, StructType.fromJson(source.schema));
  const vectorOf = ({ indices, values }: Example, file: string): Cell => {
    const last = (indices.at(-1) ?? 0) + 1;
    if (last > size)
      throw contentFailure(file, `It has feature ${last}, and \`numFeatures\` is ${size}.`);
    if (!isDense) return [0, size, indices, values];
    const all = new Float64Array(size);
    for (const [at, index] of indices.entries()) all[index] = values[at] ?? 0;
    return denseVectorCell(all);
  };
  return function* ({ path }) {
    for (const examples of examplesIn(path)) {
      yield examples.map((example) =>
        columns.map((column) => (column === 0 ? example.label : vectorOf(example, path))),
      );
    }
  };
};

function* examplesIn(file: string): Generator<Example[], void> {
  for (const lines of linesIn(file, "utf-8", undefined)) {
    const records = lines.map(trimBlanks).filter((line) => line !== "" && !line.startsWith("#"));
    yield records.map((line) => exampleOf(line, file));
  }
}

function exampleOf(line: string, file: string): Example {
  const malformed = (rule: string) => contentFailure(file, `In ${excerpt(line)}, ${rule}.`);
  const [first = "", ...pairs] = line.split(/ +/);
  const label = parseDouble(first);
  if (label === undefined) throw malformed("the label should be a number, with a space after it");
  const [indices, values]: [number[], number[]] = [[], []];
  for (const pair of pairs) {
    const [indexText = "", valueText = ""] = pair.split(":");
    const [index, value] = [parseInteger(indexText), parseDouble(valueText)];
    if (index === undefined || value === undefined)
      throw malformed(`${excerpt(pair)} should be an index, a colon and a number`);
    if (index - 1 <= (indices.at(-1) ?? -1)) throw malformed("indices should rise from 1");
    indices.push(index - 1);
    values.push(value);
  }
  return { label, indices, values };
}

function sizeIn(source: Pick<Source, "options">, { fields }: StructType): number {
  return libsvmOptionsOf(source).numFeatures || Number(fields[1]?.metadata.numFeatures ?? 0);
}

/** A `numFeatures` of zero is one that the files must show. */
function libsvmOptionsOf(source: Pick<Source, "options">) {
  const options = new Options(source.options);
  const vectorType = options.text("vectorType") ?? "sparse";
  if (vectorType !== "sparse" && vectorType !== "dense") {
    const message = `The option \`vectorType\` takes sparse or dense, not "${vectorType}".`;
    throw new IllegalArgumentException(message);
  }
  const numFeatures = Math.max(options.integer("numFeatures") ?? 0, 0);
  return { numFeatures, isDense: vectorType === "dense" };
}
