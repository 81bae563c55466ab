import type { PlanOf } from "../../../plan/plan.ts";
import type { RelationJson } from "../generated/spark/connect/relations_pb.ts";
import { encodeLiteral } from "./literal.ts";

type MissingValues = PlanOf<"dropNulls" | "fillNulls" | "fillNullsByName" | "replace">;

export function encodeMissingValues(plan: MissingValues, input: RelationJson): RelationJson {
  const keepIf = (boolean: boolean) => ({ filter: { input, condition: { literal: { boolean } } } });
  if (plan.kind === "fillNullsByName") {
    // The server would take one value as one for all columns of its type, so it is sent twice.
    const entries = plan.values.length === 1 ? [...plan.values, ...plan.values] : plan.values;
    const [cols, values] = [
      entries.map(([name]) => name),
      entries.map(([, value]) => encodeLiteral(value)),
    ];
    return entries.length > 0 ? { fillNa: { input, cols, values } } : keepIf(true);
  }
  if (plan.names?.length === 0)
    return keepIf(plan.kind !== "dropNulls" || (plan.minNonNulls ?? 0) <= 0);
  const cols = [...(plan.names ?? [])];
  switch (plan.kind) {
    case "dropNulls":
      return {
        dropNa: {
          input,
          cols,
          ...(plan.minNonNulls !== undefined && { minNonNulls: plan.minNonNulls }),
        },
      };
    case "fillNulls":
      return { fillNa: { input, cols, values: [encodeLiteral(plan.value)] } };
    case "replace": {
      const replacements = plan.pairs.map(([from, to]) => ({
        oldValue: encodeLiteral(from),
        newValue: encodeLiteral(to),
      }));
      return { replace: { input, cols, replacements } };
    }
  }
}
