import type { Call, Clauses, Role, Semantics, Typed } from "../plan/typed.ts";
import type { Cell } from "../types/cell.ts";
import { checkClauses } from "./clauses.ts";
import { constantOf, isFoldable, knownCell, literal } from "./constants.ts";
import type { Composite, Definition } from "./definition.ts";
import { DEFINITIONS } from "./families/index.ts";
import { unknownFunction } from "./names.ts";
import { applyParameters, type CallSite, type Parameter, parameterOf } from "./parameters.ts";

type Definitions = typeof DEFINITIONS;
/** The names of the functions with a role. An engine must translate every one. */
export type FunctionName<R extends Role = Role> = {
  [Name in keyof Definitions]: Definitions[Name]["role"] extends R ? Name : never;
}[keyof Definitions];

const BY_NAME = new Map(
  Object.entries<Definition | Composite>(DEFINITIONS).flatMap(([callee, definition]) =>
    [callee, ...(definition.aliases ?? [])].map((name) => [name, { callee, definition }] as const),
  ),
);

export function roleOf(name: string): Role | undefined {
  const definition = BY_NAME.get(name.toLowerCase())?.definition;
  return definition?.role === "composite" ? (definition.actsAs ?? "scalar") : definition?.role;
}

/** The parameters of a function, which say how its arguments are to be resolved. */
export function parametersOf(name: string): Parameter[] {
  return BY_NAME.get(name.toLowerCase())?.definition.args.map(parameterOf) ?? [];
}

export interface CallOptions extends Clauses {
  /** Computes an expression that does not depend on the row. */
  readonly evaluate?: (value: Typed) => Cell;
}

/** Checks a call against its definition, and converts its arguments. */
export function resolveCall(
  spelling: string,
  written: readonly Typed[],
  semantics: Semantics,
  options: CallOptions = {},
): Typed {
  const { evaluate = constantOf, ...clauses } = options;
  const { isDistinct = false, filter } = clauses;
  const name = spelling.toLowerCase();
  const { callee, definition } = BY_NAME.get(name) ?? {};
  if (!callee || !definition) throw unknownFunction(name);
  const meant = "standsFor" in definition ? definition.standsFor?.(written, semantics) : undefined;
  if (meant) return resolveCall(meant.name, meant.args, semantics, options);
  checkClauses(name, definition, clauses);
  const parameters = definition.args.map(parameterOf);
  const given = completed(written, parameters, options);
  const texts = given.map((arg, index) =>
    isDistinct && !index ? `DISTINCT ${arg.text}` : arg.text,
  );
  const own = definition.text?.(texts, name, clauses) ?? `${name}(${texts.join(", ")})`;
  const text = filter ? `${own} FILTER (WHERE ${filter.text})` : own;
  const call = (other: string, ...args: Typed[]) =>
    resolveCall(other, args, semantics, { evaluate });
  const site: CallSite = { name, text, semantics, clauses, call, evaluate };
  const checked = applyParameters(parameters, given, site);
  const args = definition.refine?.(checked, site) ?? checked;
  if (definition.role === "composite") {
    if (definition.isTransparent) return definition.body(site, ...args);
    return {
      ...definition.body(site, ...args),
      text,
      name: undefined,
      metadata: undefined,
      isWhole: true,
    };
  }
  const { role, returns, nullable = role !== "scalar" || anyIsNullable } = definition;
  return {
    kind: "call",
    role,
    callee,
    args,
    ...clauses,
    isDistinct,
    isRandom: definition.isRandom,
    semantics,
    text,
    type: typeof returns === "function" ? returns(args, site) : returns,
    nullable: typeof nullable === "function" ? nullable(args, site) : nullable,
  };
}

/** `written` with the defaults of the arguments left out, and with its constant arguments computed. */
function completed(
  written: readonly Typed[],
  parameters: readonly Parameter[],
  { evaluate }: CallOptions,
): Typed[] {
  const args = written.map((arg, at) => {
    const isOpen = parameters[at]?.isConstant && isFoldable(arg) && knownCell(arg) === undefined;
    return isOpen && evaluate
      ? { ...literal({ type: arg.type, cell: evaluate(arg) }), text: arg.text }
      : arg;
  });
  for (const { fallback } of parameters.slice(args.length)) {
    if (!fallback) break;
    args.push(literal(fallback));
  }
  return args;
}

/** Builds calls for the analyzer's own rewrites. */
export function callerOf(semantics: Semantics): (name: FunctionName, ...args: Typed[]) => Call {
  // A FunctionName is never that of a composite.
  return (name, ...args) => resolveCall(name, args, semantics) as Call;
}

function anyIsNullable(args: readonly Typed[]): boolean {
  return args.some((arg) => arg.nullable);
}
