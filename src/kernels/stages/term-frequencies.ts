import type { DataType } from "../../types/data-type.ts";
import { doubleText, floatText, scientificDecimalText } from "../../types/format/number.ts";
import { type HashVersion, type Term, termHasher } from "../../types/hashing/term-hasher.ts";
import { FlatVector } from "../flat-vector.ts";
import { refusal, refusingNull, type StageKernel } from "./kernel.ts";

/** A `minTF` below 1 is a share of all the document's words, known or not. */
export const countTerms: StageKernel<{
  vocabulary: readonly string[];
  minTF: number;
  binary: boolean;
}> = ({ vocabulary, minTF, binary }) => {
  const slotOf = new Map<Term, number>(vocabulary.map((term, slot) => [term, slot]));
  const counts = new FlatVector();
  return refusingNull("CountVectorizerModel", (terms: readonly Term[]) => {
    const slots = terms.map((term) => slotOf.get(term)).filter((slot) => slot !== undefined);
    if (slots.some((slot) => slot >= slotOf.size))
      throw refusal("The vocabulary of CountVectorizerModel has a word twice.");
    return tally(
      slots,
      counts.sparse(slotOf.size),
      binary,
      minTF >= 1 ? minTF : minTF * terms.length,
    );
  });
};

export const hashTerms: StageKernel<{
  kind: DataType["kind"];
  size: number;
  binary: boolean;
  version: HashVersion;
}> = ({ kind, size, binary, version }) => {
  const slotOf = termHasher(kind, size, version);
  const refuse = () => {
    throw refusal(`HashingTF cannot hash a term of the kind ${kind}. Cast the terms to text.`);
  };
  const counts = new FlatVector();
  return refusingNull("HashingTF", (terms: readonly Term[]) =>
    tally(
      terms.map((term) => slotOf(term) ?? refuse()),
      counts.sparse(size),
      binary,
      1,
    ),
  );
};

/** Adds to `counts` how often each slot occurs, of those that occur at least `least` times. */
function tally(
  slots: readonly number[],
  counts: FlatVector,
  binary: boolean,
  least: number,
): FlatVector {
  const sorted = new Int32Array(slots).sort();
  for (let start = 0, end = 1; start < sorted.length; start = end++) {
    while (end < sorted.length && sorted[end] === sorted[start]) end++;
    if (end - start >= least) counts.push(sorted[start]!, binary ? 1 : end - start);
  }
  return counts;
}

interface HashedColumn {
  readonly name: string;
  /** The type of a column of categories. One of quantities has none, and holds doubles. */
  readonly category: { readonly kind: DataType["kind"]; readonly scale: number } | undefined;
}

/** A quantity goes to the slot of its column's name, and a 1 to that of `name=category`. */
export const hashFeatures: StageKernel<{ columns: readonly HashedColumn[]; size: number }> = ({
  columns,
  size,
}) => {
  const slotOf = termHasher("string", size);
  const slots = columns.map(({ name }) => slotOf(name) ?? 0);
  const hashed = new FlatVector();
  return (...cells: Term[]) => {
    hashed.sparse(size);
    for (let at = 0; at < cells.length; at++) {
      const { name, category } = columns[at]!;
      const cell = cells[at] ?? null;
      if (cell === null) continue;
      if (category) hashed.push(slotOf(`${name}=${javaText(cell, category)}`) ?? 0, 1);
      else hashed.push(slots[at]!, Number(cell));
    }
    return hashed.settle();
  };
};

function javaText(cell: Term, { kind, scale }: NonNullable<HashedColumn["category"]>): string {
  if (kind === "double") return doubleText(Number(cell));
  if (kind === "float") return floatText(Number(cell));
  return kind === "decimal" ? scientificDecimalText(BigInt(cell ?? 0), scale) : String(cell);
}

/** As in Spark, a vector may have any size, so long as what it stores has a weight. */
export const weighTerms: StageKernel<readonly number[]> = (weights) =>
  refusingNull("IDFModel", (vector: FlatVector) => {
    const { values, count } = vector;
    for (let at = 0; at < count; at++) {
      const slot = vector.slotAt(at);
      if (slot >= weights.length)
        throw refusal(`IDFModel knows ${weights.length} terms, and met a vector that has more.`);
      values[at]! *= weights[slot]!;
    }
    return vector;
  });
