import { directionText } from "./expression.ts";
import { type Computed, inputsOf, type Resolved, subqueriesIn, valuesOf } from "./resolved.ts";
import type { Typed } from "./typed.ts";

const MOST_LISTED = 25;

/** `plan` as a tree of its steps, with the last at the top. Steps that only pass their columns on are left out. */
export function explanationOf(plan: Resolved, isCached: (plan: Resolved) => boolean): string {
  const lines = ["== Plan =="];
  const pending = [{ step: plan, head: "", indent: "" }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { step, head, indent } = next;
    if (step.kind === "project" && isIdle(step) && !isCached(step)) {
      pending.push({ ...next, step: step.input });
      continue;
    }
    lines.push(head + describe(step) + (isCached(step) ? " (cached)" : ""));
    const parts = [
      ...inputsOf(step),
      ...subqueriesIn(valuesOf(step)).map((subquery) => subquery.plan),
    ];
    const branches = parts.map((part, at) => {
      const isLast = at === parts.length - 1;
      return {
        step: part,
        head: indent + (isLast ? "+- " : ":- "),
        indent: indent + (isLast ? "   " : ":  "),
      };
    });
    pending.push(...branches.reverse());
  }
  return `${lines.join("\n")}\n`;
}

function isIdle({ columns, input }: Extract<Resolved, { kind: "project" }>): boolean {
  const passes = ({ attribute, value }: Computed, at: number) =>
    value.kind === "reference" &&
    value.id === input.output[at]?.id &&
    attribute.name === input.output[at]?.name;
  return columns.length === input.output.length && columns.every(passes);
}

function list(items: readonly string[]): string {
  const more = items.length - MOST_LISTED;
  return `[${[...items.slice(0, MOST_LISTED), ...(more > 0 ? [`and ${more} more`] : [])].join(", ")}]`;
}

function textOf({ text, name }: Typed): string {
  return text.endsWith(` AS ${name}`) ? text.slice(0, -` AS ${name}`.length) : text;
}

function columnText({ attribute, value }: Computed): string {
  return attribute.name === textOf(value)
    ? attribute.name
    : `${textOf(value)} AS ${attribute.name}`;
}

function describe(plan: Resolved): string {
  const names = list(plan.output.map(({ name }) => name));
  switch (plan.kind) {
    case "local":
      return `Local ${names}, ${plan.batch.length} rows`;
    case "range":
      return plan.output.length > 0
        ? `Range ${plan.start} to ${plan.end}, step ${plan.step}`
        : "One row";
    case "scan":
      return `Scan ${plan.source.format} ${names}, files ${list(plan.source.files.map(({ path }) => path))}`;
    case "stored":
      return `Table ${names}`;
    case "recursive":
      return `Recursive ${names}`;
    case "project":
      return `Project ${list(plan.columns.map(columnText))}`;
    case "filter":
      return `Filter ${plan.condition.text}`;
    case "sort":
      return `Sort ${list(plan.keys.map((key) => `${key.value.text} ${directionText(key)}`))}`;
    case "slice":
      return `Limit ${plan.limit ?? "all"}${plan.offset > 0 ? `, offset ${plan.offset}` : ""}`;
    case "deduplicate":
      return `Distinct ${list(plan.keys.map(({ name }) => name))}`;
    case "aggregate":
      return `Aggregate ${list(plan.aggregates.map(({ value }) => textOf(value)))} by ${list(plan.keys.map(({ value }) => textOf(value)))}`;
    case "window":
      return `Window ${textOf(plan.window.value)}`;
    case "generate":
      return `Generate ${plan.generator.callee} ${list(plan.generated.map(({ name }) => name))}`;
    case "join":
      return `${plan.parameters ? "Lateral join" : "Join"} ${plan.type}${plan.condition ? ` on ${plan.condition.text}` : ""}`;
    case "setOperation":
      return `${{ union: "Union", intersect: "Intersect", except: "Except" }[plan.operator]}${plan.keepsDuplicates ? " all" : ""}`;
  }
}
