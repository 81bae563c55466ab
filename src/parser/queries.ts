// What the rules of grammar/query.peggy build. An absent part arrives as null.

import { notImplemented, present } from "../errors/conditions.ts";
import { asSortOrder, type Expression, type SortOrder } from "../plan/expression.ts";
import { type GroupingForm, groupingSetsOf, productOf } from "../plan/grouping-sets.ts";
import { repeatedIn } from "../plan/names.ts";
import type { CommonTable, GroupBy, Plan, SetOperator } from "../plan/plan.ts";
import type { Cursor } from "./cursor.ts";
import type { NamedWindows, WindowClause } from "./windows.ts";

type Sets = readonly (readonly Expression[])[];
type GroupingItem = { readonly key: Expression } | { readonly sets: Sets };

interface SelectHead {
  readonly isDistinct: boolean;
  readonly columns: readonly Expression[];
}

interface SelectTail {
  readonly views: readonly ((input: Plan) => Plan)[];
  readonly where: Expression | null;
  readonly groupBy: GroupBy | null;
  readonly having: Expression | null;
  readonly windows: WindowClause | null;
  readonly qualify: Expression | null;
}

interface Ordering {
  readonly orderBy: readonly SortOrder[] | null;
  readonly clusterBy: readonly Expression[] | null;
  readonly distributeBy: readonly Expression[] | null;
  readonly sortBy: readonly SortOrder[] | null;
  readonly windows: WindowClause | null;
  readonly limit: Expression | null;
  readonly offset: Expression | null;
}

const ALL_COLUMNS: SelectHead = { isDistinct: false, columns: [{ kind: "star" }] };

function setOperation(
  left: Plan,
  operator: SetOperator,
  isDistinct: boolean | null,
  right: Plan,
): Plan {
  return { kind: "setOperation", left, right, operator, keepsDuplicates: isDistinct === false };
}

/** INTERSECT binds tighter than UNION and EXCEPT. */
function setOperations(first: Plan, rest: [SetOperator, isDistinct: boolean | null, Plan][]): Plan {
  const terms: typeof rest = [["union", null, first]];
  for (const [operator, isDistinct, right] of rest) {
    const last = present(terms.at(-1));
    if (operator === "intersect") last[2] = setOperation(last[2], operator, isDistinct, right);
    else terms.push([operator, isDistinct, right]);
  }
  return terms.slice(1).reduce((left, term) => setOperation(left, ...term), present(terms[0])[2]);
}

function groupBy(items: GroupingItem[], tail: GroupingForm | { sets: Sets } | null): GroupBy {
  const keys = items.flatMap((item) => ("key" in item ? item.key : []));
  if (tail && keys.length < items.length)
    throw notImplemented("Grouping sets before WITH or GROUPING SETS");
  if (typeof tail === "string")
    return {
      keys,
      sets: groupingSetsOf(
        tail,
        keys.map((key) => [key]),
      ),
    };
  if (tail) return { keys, sets: tail.sets };
  if (keys.length === items.length) return { keys };
  const factors = items.map((item) => ("key" in item ? [[item.key]] : item.sets));
  return { keys: [], sets: productOf(factors) };
}

export function queryBuilders(cursor: Cursor, windows: NamedWindows) {
  return {
    setOperations,
    groupBy,
    setsOf: (form: GroupingForm, groups: Sets) => groupingSetsOf(form, groups),

    select(head: SelectHead | null, from: Plan | null, tail: SelectTail, offset: number): Plan {
      const { isDistinct, columns } = head ?? ALL_COLUMNS;
      const { where, groupBy, having, qualify } = tail;
      windows.define(tail.windows, offset);
      const rows = tail.views.reduce<Plan>((plan, view) => view(plan), from ?? { kind: "oneRow" });
      const input: Plan = where ? { kind: "filter", input: rows, condition: where } : rows;
      const clauses = {
        groupBy: groupBy ?? undefined,
        having: having ?? undefined,
        qualify: qualify ?? undefined,
      };
      return groupBy || having || qualify || isDistinct
        ? { kind: "select", input, columns, isDistinct, ...clauses }
        : { kind: "project", input, columns };
    },

    ordered(body: Plan, ordering: Ordering, start: number): Plan {
      const { orderBy, clusterBy, distributeBy, sortBy, limit, offset } = ordering;
      windows.define(ordering.windows, start);
      if ([orderBy, clusterBy, distributeBy ?? sortBy].filter(Boolean).length > 1) {
        const message = "Give one of ORDER BY, CLUSTER BY, and DISTRIBUTE BY with SORT BY.";
        throw cursor.error("UNSUPPORTED_FEATURE.COMBINATION_QUERY_RESULT_CLAUSES", message, start);
      }
      let input = body;
      const by = clusterBy ?? distributeBy;
      if (by) input = { kind: "repartition", input, count: undefined, by, shuffles: true };
      const keys = orderBy ?? sortBy ?? clusterBy?.map(asSortOrder);
      if (keys) input = { kind: "sort", input, keys, isWithinPartitions: !orderBy };
      if (!limit && !offset) return input;
      return { kind: "slice", input, limit: limit ?? undefined, offset: offset ?? undefined };
    },

    with(tables: CommonTable[], isRecursive: boolean, body: Plan, offset: number): Plan {
      const twice = repeatedIn(tables.map(({ name }) => name.toLowerCase()));
      if (twice === undefined) return { kind: "with", tables, isRecursive, body };
      throw cursor.error("DUPLICATED_CTE_NAMES", `WITH defines \`${twice}\` twice.`, offset);
    },
  };
}
