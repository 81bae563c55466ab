import { notImplemented, sparkError } from "../errors/conditions.ts";
import type { Call, Role, Semantics, Typed } from "../plan/typed.ts";
import type { Cell } from "../types/cell.ts";
import { constantOf, knownCell, literal } from "./constants.ts";
import type { Composite, Definition } from "./definition.ts";
import { DEFINITIONS } from "./families/index.ts";
import {
  applyParameters,
  type CallSite,
  isFoldable,
  type Parameter,
  parameterOf,
} from "./parameters.ts";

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

export interface CallOptions {
  readonly isDistinct?: boolean | undefined;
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
  const { isDistinct = false } = options;
  const name = spelling.toLowerCase();
  const { callee, definition } = BY_NAME.get(name) ?? {};
  if (!callee || !definition) throw notImplemented(`The function \`${name}\``);
  const meant = "standsFor" in definition ? definition.standsFor?.(written) : undefined;
  if (meant) return resolveCall(meant.name, meant.args, semantics, options);
  if (isDistinct && definition.role !== "aggregate") {
    throw sparkError("UNSUPPORTED_FEATURE.DISTINCT", `\`${name}\` does not take DISTINCT.`);
  }
  const parameters = definition.args.map(parameterOf);
  const given = completed(written, parameters, options);
  const texts = given.map((arg, index) =>
    isDistinct && !index ? `DISTINCT ${arg.text}` : arg.text,
  );
  const text = definition.text?.(texts, name) ?? `${name}(${texts.join(", ")})`;
  const call = (other: string, ...args: Typed[]) =>
    resolveCall(other, args, semantics, { ...options, isDistinct: false });
  const site: CallSite = { name, text, semantics, call, evaluate: options.evaluate ?? constantOf };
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
