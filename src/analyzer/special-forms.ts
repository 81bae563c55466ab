// The calls that no definition can describe, because they read the session or the query around them.

import { userInfo } from "node:os";
import { CATALOG_NAME } from "../catalog/catalog.ts";
import { SPARK_VERSION } from "../catalog/settings.ts";
import { sparkError } from "../errors/conditions.ts";
import { literal } from "../functions/constants.ts";
import { callOf, type FunctionCall } from "../plan/expression.ts";
import { mapChildren, type Typed } from "../plan/typed.ts";
import { STRING } from "../types/standard-types.ts";
import { resolveFunctionCall } from "./call.ts";
import { groupingCall } from "./grouping-sets.ts";
import type { Resolver, Scope } from "./scope.ts";
import { beforeNegation } from "./subquery.ts";
import { resolveTimeWindow } from "./time-window.ts";

type SpecialForm = (call: FunctionCall, scope: Scope, resolver: Resolver) => Typed;

function ofSession(read: (scope: Scope) => string, shownAs?: string): SpecialForm {
  return ({ name, args }, scope) => {
    if (args.length > 0)
      throw sparkError("WRONG_NUM_ARGS.WITHOUT_SUGGESTION", `\`${name}\` takes no arguments.`);
    return {
      ...literal({ type: STRING, cell: read(scope) }),
      text: `${shownAs ?? name.toLowerCase()}()`,
    };
  };
}

function grouping(callee: "grouping" | "grouping_id"): SpecialForm {
  return ({ args }, scope, { resolveExpression }) =>
    groupingCall(
      callee,
      args.map((arg) => resolveExpression(arg, scope.grouped ?? scope)),
      scope.semantics,
    );
}

const negation: SpecialForm = (call, scope, resolver) =>
  mapChildren(resolveFunctionCall(call, scope, resolver), beforeNegation);

const user = ofSession(() => process.env.SPARK_USER ?? userInfo().username);
const database = ofSession(
  ({ context }) => context.environment.catalog.currentDatabase,
  "current_schema",
);

export const SPECIAL_FORMS: ReadonlyMap<string, SpecialForm> = new Map(
  Object.entries({
    not: negation,
    "!": negation,
    window: resolveTimeWindow,
    session_window: resolveTimeWindow,
    grouping: grouping("grouping"),
    grouping_id: grouping("grouping_id"),
    current_catalog: ofSession(() => CATALOG_NAME),
    current_database: database,
    current_schema: database,
    current_user: user,
    session_user: user,
    user,
    version: ofSession(() => `${SPARK_VERSION} iskra`),
    distributed_sequence_id: (_, scope, { resolveExpression }) =>
      resolveExpression(callOf("monotonically_increasing_id", []), scope),
  }),
);

/** The functions that may be written without brackets, where no column has their name. */
export const BARE_CALLS = [
  "current_date",
  "current_time",
  "current_timestamp",
  "current_user",
  "localtime",
  "session_user",
  "user",
];
