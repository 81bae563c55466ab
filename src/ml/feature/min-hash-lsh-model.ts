import { present } from "../../errors/conditions.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { kernel } from "../../kernels/stages/calls.ts";
import type { KernelCall } from "../../plan/code.ts";
import type { Task } from "../../plan/task.ts";
import type { Column } from "../../sql/column.ts";
import { atLeast, listOf } from "../param/type-converters.ts";
import type { Contents, SavedFolder } from "../persistence/saved.ts";
import { LSHModel } from "./lsh-model.ts";
import { jaccardDistance, type VectorParts } from "./vector-distances.ts";

/** The modulus of Spark's hash functions. */
export const PRIME = 2_038_074_743;

const DATA = "randCoefficients array<int>";

/** Hashes a vector as the set of its slots that are not 0. Its distance is Jaccard's. */
export class MinHashLSHModel extends LSHModel {
  private readonly coefficients: readonly number[];

  /** Takes a factor and then an offset for each hash function. */
  constructor(randCoefficients: readonly number[]) {
    super();
    this.coefficients = listOf(atLeast(0))(randCoefficients);
    if (this.coefficients.length % 2 === 1)
      throw new IllegalArgumentException(
        "`randCoefficients` should have two numbers for each hash function.",
      );
  }

  override toString(): string {
    return `MinHashLSHModel: uid=${this.uid}, numHashTables=${this.getNumHashTables()}`;
  }

  static *_load(folder: SavedFolder): Task<MinHashLSHModel> {
    return new MinHashLSHModel((yield* folder.row(DATA)).randCoefficients);
  }

  protected override contents(): Contents {
    return { data: { schema: DATA, rows: [[this.coefficients]] } };
  }

  protected hasher(): KernelCall {
    const coefficients = this.coefficients.flatMap((factor, at, all) =>
      at % 2 === 0 ? [[factor, present(all[at + 1])] as const] : [],
    );
    return kernel("minHashes", { coefficients, prime: PRIME });
  }

  protected distance(a: VectorParts, b: VectorParts): Column {
    return jaccardDistance(a, b);
  }
}
