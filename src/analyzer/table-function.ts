import { notImplemented, sparkError } from "../errors/conditions.ts";
import { IllegalArgumentException } from "../errors/exceptions.ts";
import { coerce } from "../functions/cast-rules.ts";
import { isFoldable } from "../functions/constants.ts";
import { roleOf } from "../functions/registry.ts";
import { callOf, type Expression } from "../plan/expression.ts";
import type { PlanOf } from "../plan/plan.ts";
import { attributesOf, keep, ONE_ROW, project, type Resolved } from "../plan/resolved.ts";
import { StructType } from "../types/data-type.ts";
import { LONG } from "../types/standard-types.ts";
import type { Context } from "./context.ts";
import { resolveExpression } from "./expression.ts";
import { scopeOf } from "./scope.ts";
import { SelectList } from "./select-list.ts";

const NOT_IMPLEMENTED = [
  "collations",
  "sql_keywords",
  "variant_explode",
  "variant_explode_outer",
  "python_worker_logs",
];

export function range(start: bigint, end: bigint, step: bigint): Resolved {
  if (step === 0n) throw new IllegalArgumentException("The step of a range cannot be 0.");
  return {
    kind: "range",
    start,
    end,
    step,
    output: attributesOf(new StructType().add("id", LONG, false)),
  };
}

/** `range`, or a generator, after FROM. */
export function resolveTableFunction(
  { name, args }: PlanOf<"tableFunction">,
  context: Context,
): Resolved {
  if (name.toLowerCase() === "range") return rangeOf(args, context);
  if (NOT_IMPLEMENTED.includes(name.toLowerCase()))
    throw notImplemented(`The table function \`${name}\``);
  if (roleOf(name) === "generator")
    return generated(ONE_ROW, callOf(name, args), undefined, context);
  const message = `\`${name}\` does not make a table. Use range or a generator, such as explode.`;
  throw sparkError("UNRESOLVABLE_TABLE_VALUED_FUNCTION", message);
}

export function resolveLateralView(
  { generator, qualifier }: PlanOf<"lateralView">,
  input: Resolved,
  context: Context,
): Resolved {
  const call = generator.kind === "alias" ? generator.operand : generator;
  if (call.kind !== "call" || roleOf(call.name) === "generator")
    return generated(input, generator, qualifier, context);
  resolveExpression(call, scopeOf(context, input));
  throw sparkError(
    "UNSUPPORTED_GENERATOR.NOT_GENERATOR",
    `LATERAL VIEW needs a generator, such as explode, and \`${call.name}\` is none.`,
  );
}

function generated(
  input: Resolved,
  generator: Expression,
  qualifier: string | undefined,
  context: Context,
): Resolved {
  const list = new SelectList(input, context);
  for (const attribute of input.output) list.keep(attribute);
  const made = list.add(generator).map(({ attribute }) => keep({ ...attribute, qualifier }));
  return project(list.build(), [...input.output.map(keep), ...made]);
}

function rangeOf(args: readonly Expression[], context: Context): Resolved {
  if (args.length < 1 || args.length > 4) {
    throw sparkError(
      "WRONG_NUM_ARGS.WITHOUT_SUGGESTION",
      `\`range\` takes 1 to 4 arguments, not ${args.length}.`,
    );
  }
  const [first = 0n, end, step = 1n] = args.map((arg) => {
    const value = resolveExpression(arg, scopeOf(context, ONE_ROW));
    if (!isFoldable(value))
      throw sparkError(
        "NON_FOLDABLE_ARGUMENT",
        `\`range\` takes constants, and "${value.text}" is none.`,
      );
    const cell = context.evaluate(coerce(value, LONG, context.semantics));
    if (typeof cell === "bigint") return cell;
    throw sparkError(
      "UNEXPECTED_INPUT_TYPE",
      `\`range\` takes whole numbers, and "${value.text}" is none.`,
    );
  });
  return end === undefined ? range(0n, first, 1n) : range(first, end, step);
}
