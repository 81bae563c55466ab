import { FlatVector } from "../../../kernels/flat-vector.ts";
import { kernelOf } from "../../../kernels/stages/calls.ts";
import type { Operand, Outcome } from "../../../kernels/stages/kernel.ts";
import type { KernelCall } from "../../../plan/code.ts";
import type { Cell } from "../../../types/cell.ts";
import type { DataType } from "../../../types/data-type.ts";
import { LIST_WORDS, type Packed, readerOf } from "../../channel/packing.ts";
import type { PackedFunction } from "./definition.ts";
import { VectorPacker, vectorReader } from "./vector-columns.ts";

export const stageKernel: PackedFunction<KernelCall> = (call, { args, returns }) => {
  const compute = kernelOf(call);
  const vectors = args.map(({ kind }) => (kind === "vector" ? new FlatVector() : undefined));
  const collect = collectorOf(returns);
  return ({ length, columns }) => {
    const readers = columns.map((column, at) =>
      vectors[at] ? vectorReader(column, vectors[at]) : readerOf(column, true),
    );
    const [only] = readers;
    if (only && readers.length === 1) return collect(length, (row) => compute(only(row)));
    const operands = new Array<Operand>(readers.length).fill(null);
    return collect(length, (row) => {
      for (let at = 0; at < operands.length; at++) operands[at] = readers[at]?.(row) ?? null;
      return compute(...operands);
    });
  };
};

type Collector = (length: number, outcomeOf: (row: number) => Outcome) => Packed;

/** The type of a stage's output says what its kernel gives. */
function collectorOf(type: DataType): Collector {
  if (type.kind === "vector") return vectorsCollector();
  if (type.kind === "array" && type.elementType.kind === "vector") return vectorListsCollector();
  return (length, outcomeOf) => {
    const cells = new Array<Cell>(length);
    for (let row = 0; row < length; row++) cells[row] = outcomeOf(row) as Cell;
    return cells;
  };
}

function vectorsCollector(): Collector {
  const packer = new VectorPacker();
  return (length, outcomeOf) => {
    packer.start();
    for (let row = 0; row < length; row++) packer.push(outcomeOf(row) as FlatVector | null);
    return packer.finish();
  };
}

function vectorListsCollector(): Collector {
  const packer = new VectorPacker();
  return (length, outcomeOf) => {
    const entries = new Int32Array(LIST_WORDS * length);
    packer.start();
    for (let row = 0; row < length; row++) {
      const vectors = outcomeOf(row) as readonly FlatVector[];
      entries[LIST_WORDS * row] = packer.length;
      entries[LIST_WORDS * row + 2] = vectors.length;
      for (const vector of vectors) packer.push(vector);
    }
    return { kind: "lists", entries, items: packer.finish(), validity: undefined };
  };
}
