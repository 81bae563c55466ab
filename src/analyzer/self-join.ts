import type { FunctionCall } from "../plan/expression.ts";
import { quoted } from "../plan/names.ts";
import { keep, newId, project, type Resolved } from "../plan/resolved.ts";
import type { Typed } from "../plan/typed.ts";
import { hiddenColumns } from "./dropped-columns.ts";
import { matchInOrigin, resolveName, type Scope } from "./scope.ts";

const EQUALITIES = ["=", "==", "<=>"];

/** `right` with new ids for the columns that it shares with `left`. */
export function separateFrom(left: Resolved, right: Resolved): Resolved {
  const taken = new Set([...left.output, ...hiddenColumns(left)].map(({ id }) => id));
  const isShared = ({ id }: { id: number }) => taken.has(id);
  if (!right.output.some(isShared) && !hiddenColumns(right).some(isShared)) return right;
  const columns = right.output.map(keep).map(({ attribute, value }) => {
    if (!isShared(attribute)) return { attribute, value };
    const copyOf = [...(attribute.copyOf ?? []), { id: attribute.id, within: right }];
    return { attribute: { ...attribute, id: newId(), copyOf }, value };
  });
  return { ...project(right, columns), isOpaque: true };
}

/** In a join's condition, Spark reads `df.col("k").eq(df.col("k"))` as left equals right. */
export function selfJoinOperands({ name, args }: FunctionCall, scope: Scope): Typed[] | undefined {
  const { inputs, semantics } = scope;
  if (inputs.length !== 2 || !EQUALITIES.includes(name)) return undefined;
  const [first, second] = args.map((arg) =>
    arg.kind === "column" && arg.origin
      ? matchInOrigin(arg.name, arg.origin, semantics)
      : undefined,
  );
  if (!first || first.attribute.id !== second?.attribute.id) return undefined;
  const { id, name: column } = first.attribute;
  const isCopied = scope.columns
    .named([column])
    .some(({ copyOf }) => copyOf?.some((copy) => copy.id === id));
  if (!isCopied || first.path.length + second.path.length > 0) return undefined;
  return inputs.map((side) => resolveName(quoted(column), side, semantics));
}
