import { extend } from "../plan/extension.ts";
import type { Attribute, Change, Resolved } from "../plan/resolved.ts";

/** The columns of a scope. Finding one takes the same time however many there are. */
export interface Columns {
  all(): readonly Attribute[];
  /** Those called one of `names`, in any letter case. */
  named(names: readonly string[]): readonly Attribute[];
  withId(id: number): Attribute | undefined;
}

class Index {
  readonly byName = new Map<string, Attribute[]>();
  readonly byId = new Map<number, Attribute>();

  constructor(attributes: readonly Attribute[]) {
    for (const attribute of attributes) this.add(attribute);
  }

  add(attribute: Attribute): void {
    const key = attribute.name.toLowerCase();
    this.byName.set(key, [...(this.byName.get(key) ?? []), attribute]);
    if (!this.byId.has(attribute.id)) this.byId.set(attribute.id, attribute);
  }

  remove({ id, name }: Attribute): void {
    const key = name.toLowerCase();
    this.byName.set(key, this.byName.get(key)?.filter((other) => other.id !== id) ?? []);
    this.byId.delete(id);
  }
}

/** By the list of columns, which many plans may share, or by an extension, whose list may not exist. */
const INDEXES = new WeakMap<object, Index>();

function indexed(key: object, all: () => readonly Attribute[]): Columns & { index(): Index } {
  const index = () => {
    const known = INDEXES.get(key) ?? new Index(all());
    INDEXES.set(key, known);
    return known;
  };
  return {
    all,
    index,
    named: (names) =>
      [...new Set(names.map((name) => name.toLowerCase()))].flatMap(
        (name) => index().byName.get(name) ?? [],
      ),
    withId: (id) => index().byId.get(id),
  };
}

function keyOf(plan: Resolved): object {
  return plan.kind === "project" && plan.change ? plan : plan.output;
}

export function listed(attributes: readonly Attribute[]): Columns {
  return indexed(attributes, () => attributes);
}

export function columnsOf(plan: Resolved): Columns {
  return indexed(keyOf(plan), () => plan.output);
}

/** `extend`, which takes the index over from `input`: the next step nearly always builds on the new plan. */
export function extended(input: Resolved, change: Change): Resolved {
  const index = indexed(keyOf(input), () => input.output).index();
  INDEXES.delete(keyOf(input));
  if (change.replaced) index.remove(change.replaced);
  index.add(change.column.attribute);
  const plan = extend(input, change);
  INDEXES.set(plan, index);
  return plan;
}
