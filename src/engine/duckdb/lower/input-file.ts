// `input_file_name()` and its kin read columns that a scan gives only on request. The plan beneath
// such a call is rebuilt to hand them up.

import { present, sparkError } from "../../../errors/conditions.ts";
import { literal } from "../../../functions/constants.ts";
import {
  type Attribute,
  attributesOf,
  type Computed,
  compute,
  keep,
  project,
  type Resolved,
  referenceTo,
  valuesOf,
} from "../../../plan/resolved.ts";
import { originsOf } from "../../../plan/source.ts";
import { findWithin, mapChildren, type Typed } from "../../../plan/typed.ts";
import { StructType } from "../../../types/data-type.ts";
import { LONG, STRING } from "../../../types/standard-types.ts";

/** In the order of `FILE_FACTS`. */
const FACTS = new StructType()
  .add("input_file_name", STRING)
  .add("input_file_block_start", LONG)
  .add("input_file_block_length", LONG);
/** What Spark gives for a row that comes from no file. */
const NO_FILE = [
  { type: STRING, cell: "" },
  { type: LONG, cell: -1n },
  { type: LONG, cell: -1n },
];

export type Unary = Extract<Resolved, { input: Resolved }>;

/** A plan that has the facts of each row's file among its columns. */
interface Traced {
  readonly plan: Resolved;
  readonly facts: readonly Attribute[];
}

const isFact = (value: Typed) => value.kind === "call" && FACTS.names.includes(value.callee);

/** `step`, with columns in place of the calls that ask for its rows' file. */
export function withInputFile(step: Unary): Unary {
  if (!valuesOf(step).some((value) => findWithin(value, isFact))) return step;
  const { plan: input, facts } = traced(step.input) ?? withoutFile(step.input);
  const replace = (value: Typed): Typed =>
    value.kind === "call" && isFact(value)
      ? referenceTo(present(facts[FACTS.names.indexOf(value.callee)]))
      : mapChildren(value, replace);
  const within = <Item extends { readonly value: Typed }>(item: Item): Item => ({
    ...item,
    value: replace(item.value),
  });
  switch (step.kind) {
    case "project":
      return project(input, step.columns.map(within));
    case "filter":
      return { ...step, input, condition: replace(step.condition) };
    case "sort":
      return { ...step, input, keys: step.keys.map(within) };
    case "aggregate":
      return { ...step, input, keys: step.keys.map(within) };
    case "window":
      return { ...step, input, window: within(step.window) };
    case "generate":
      return { ...step, input, generator: within({ value: step.generator }).value };
    default:
      return step;
  }
}

/** Rows keep their file until they are grouped. */
function traced(plan: Resolved): Traced | undefined {
  switch (plan.kind) {
    case "scan": {
      const asked = plan.output.slice(originsOf(plan.source).length);
      const facts = asked.length > 0 ? asked : attributesOf(FACTS);
      return { plan: { ...plan, output: [...plan.output, ...lacking(plan, facts)] }, facts };
    }
    case "project": {
      const below = traced(plan.input);
      return (
        below && {
          ...below,
          plan: project(below.plan, [...plan.columns, ...lacking(plan, below.facts).map(keep)]),
        }
      );
    }
    case "filter":
    case "sort":
    case "slice":
    case "window":
    case "generate": {
      const below = traced(plan.input);
      const output = [...plan.output, ...lacking(plan, below?.facts)];
      return below && { ...below, plan: { ...plan, input: below.plan, output } };
    }
    case "join": {
      const [left, right] = [traced(plan.left), traced(plan.right)];
      if (left && right) throw severalSources();
      const side = left ?? (plan.type === "semi" || plan.type === "anti" ? undefined : right);
      const output = [...plan.output, ...lacking(plan, side?.facts)];
      return side && { ...side, plan: { ...plan, [left ? "left" : "right"]: side.plan, output } };
    }
    case "setOperation": {
      if (plan.operator !== "union" || !plan.keepsDuplicates) return undefined;
      const sideOf = (side: Resolved) => {
        const { plan, facts } = traced(side) ?? withoutFile(side);
        return project(plan, [...side.output, ...facts].map(keep));
      };
      const facts = attributesOf(FACTS);
      const [left, right] = [sideOf(plan.left), sideOf(plan.right)];
      return { plan: { ...plan, left, right, output: [...plan.output, ...facts] }, facts };
    }
    default:
      return undefined;
  }
}

/** A later step that asks too may have had the facts handed up already. */
function lacking({ output }: Resolved, facts: readonly Attribute[] = []): Attribute[] {
  return facts.filter((fact) => !output.includes(fact));
}

function withoutFile(input: Resolved): Traced {
  const facts: Computed[] = NO_FILE.map((value) => compute(literal(value)));
  const plan = project(input, [...input.output.map(keep), ...facts]);
  return { plan, facts: facts.map(({ attribute }) => attribute) };
}

function severalSources(): Error {
  return sparkError(
    "MULTI_SOURCES_UNSUPPORTED_FOR_EXPRESSION",
    "After a join, a row comes from two files. Add input_file_name() as a column before the join.",
  );
}
