import { type Attribute, type Change, keep, type Resolved, type ResolvedOf } from "./resolved.ts";

/**
 * A projection that keeps the columns of `input` but for one change. Its lists are made only when
 * they are asked for, so a chain of n of these costs O(n) however wide it grows.
 */
export function extend(input: Resolved, change: Change): ResolvedOf<"project"> {
  const plan: ResolvedOf<"project"> = {
    kind: "project",
    input,
    change,
    get output() {
      return outputOf(plan);
    },
    get columns() {
      const { column } = change;
      return plan.output.map((attribute) =>
        attribute === column.attribute ? column : keep(attribute),
      );
    },
  };
  return plan;
}

const OUTPUTS = new WeakMap<Resolved, readonly Attribute[]>();

function outputOf(plan: Resolved): readonly Attribute[] {
  const changes: Change[] = [];
  let base = plan;
  for (; base.kind === "project" && base.change && !OUTPUTS.has(base); base = base.input)
    changes.push(base.change);
  const known = OUTPUTS.get(base) ?? base.output;
  if (changes.length === 0) return known;
  const output = [...known];
  const positions = new Map(output.map(({ id }, at) => [id, at]));
  for (const { column, replaced } of changes.reverse()) {
    const at = (replaced && positions.get(replaced.id)) ?? output.length;
    output[at] = column.attribute;
    positions.set(column.attribute.id, at);
  }
  OUTPUTS.set(plan, output);
  return output;
}
