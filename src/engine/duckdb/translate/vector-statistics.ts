import { present } from "../../../errors/conditions.ts";
import { constantListOf } from "../../../functions/constants.ts";
import { metricOf } from "../../../kernels/metrics.ts";
import { DOUBLE } from "../../../types/standard-types.ts";
import { failure } from "../sql/failure.ts";
import { type Operand, type Sql, sql, typed } from "../sql/fragment.ts";
import { hostedPieces, piecesOf } from "./symbolic-vector.ts";
import type { AggregateTranslation } from "./translation.ts";

function notNull(value: Sql, what: string): Sql {
  const message = `A ${what} is null. Leave such rows out first, with dropna or filter.`;
  return sql`coalesce(${value}, ${failure({ as: "SparkException" }, message)})`;
}

/** From this many columns on, their products cost more than reading them. */
const WIDE = 128;

/** The parts of `vector` for a kernel, which finds a stored vector that is null by itself. */
function inputOf(vector: Operand) {
  const pieces = piecesOf(vector).map((piece) =>
    piece.nullable && piece.part.kind !== "stored"
      ? { ...piece, value: notNull(piece.value, "vector") }
      : piece,
  );
  return hostedPieces(pieces);
}

function correlation(name: "pearson" | "spearman"): AggregateTranslation {
  return (group, { type }, vector) => {
    const { parts, args } = inputOf(vector);
    const outweighsScan = name === "pearson" && group.readsParquet && args.length >= WIDE;
    return group.host({ name, config: { parts }, args, returns: type, outweighsScan });
  };
}

export const VECTOR_STATISTICS = {
  aggregate_metrics: (group, call, _metrics, vector, weight) => {
    const { parts, args } = inputOf(vector);
    const [names, , given] = call.args;
    const isUnweighted = given?.kind === "literal" && given.cell === 1;
    // Spark reads a null weight as 0.
    const weights = isUnweighted ? [] : [typed(sql`coalesce(${weight}, 0)`, DOUBLE)];
    const config = { parts, metrics: constantListOf(present(names)).map(metricOf) };
    return group.host({
      name: "vectorSummary",
      config,
      args: [...args, ...weights],
      returns: call.type,
    });
  },
  $pearson: correlation("pearson"),
  $spearman: correlation("spearman"),
  $chi_square: (group, { type }, vector, label) => {
    const { parts, args } = inputOf(vector);
    const labels = typed(notNull(label, "label"), DOUBLE);
    return group.host({
      name: "chiSquare",
      config: { parts },
      args: [...args, labels],
      returns: type,
    });
  },
  $learn: (group, { code, type }, vector, ...labels) => {
    const { parts, args } = inputOf(vector);
    const learner = present(code?.body.kind === "kernel" ? code.body : undefined);
    return group.host({
      name: "learn",
      config: { parts, learner },
      args: [...args, ...labels.map((label) => typed(notNull(label, "label"), DOUBLE))],
      returns: type,
    });
  },
} satisfies Record<string, AggregateTranslation>;
