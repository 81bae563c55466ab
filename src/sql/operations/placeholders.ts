import { randomUUID } from "node:crypto";
import { sparkError } from "../../errors/conditions.ts";
import { describeValue } from "../../errors/suggestions.ts";
import { joinName, quoted, splitName } from "../../plan/names.ts";
import type { Plan } from "../../plan/plan.ts";
import { literalText } from "../../types/format/literal.ts";
import { literalOf } from "../../types/literal.ts";
import { EXPRESSIONS } from "../contents.ts";
import { FRAMES } from "../frame.ts";

const PLACEHOLDER = /\{\{|\}\}|\{(\w+)(?:\.(\w+)|\[([^\]]+)\])?\}/g;

/** `text` with each `{name}`, `{name.column}` and `{name[column]}` filled in, and the DataFrames that it then names. */
export function fillPlaceholders(text: string, values: Readonly<Record<string, unknown>>) {
  const names = new Map<Plan, string>();
  const nameOf = (plan: Plan) => {
    names.set(plan, names.get(plan) ?? `frame_${randomUUID().replaceAll("-", "")}`);
    return names.get(plan) ?? "";
  };
  const textOf = (value: unknown): string => {
    if (Array.isArray(value)) return `(${value.map(textOf).join(", ")})`;
    if (!(value instanceof Object)) return valueText(value);
    const [frame, column] = [FRAMES.get(value), EXPRESSIONS.get(value)];
    if (frame) return nameOf(frame.plan);
    if (!column) return valueText(value);
    if (column.kind === "column") return joinName(splitName(column.name));
    throw sparkError(
      "VALUE_NOT_PLAIN_COLUMN_REFERENCE",
      `A placeholder takes a whole column, such as df.col("a"), not ${value}.`,
    );
  };
  const filled = text.replace(PLACEHOLDER, (all, name?: string, field?: string, item?: string) => {
    if (name === undefined) return all.charAt(0);
    if (!Object.hasOwn(values, name))
      throw sparkError(
        "KEY_NOT_EXISTS",
        `No value was given for {${name}}. Write a brace itself twice.`,
      );
    const [value, column] = [values[name], field ?? item];
    if (column === undefined) return textOf(value);
    if (value instanceof Object && FRAMES.has(value)) return quoted(column);
    throw sparkError("NOT_EXPECTED_TYPE", `${all} needs a DataFrame, not ${describeValue(value)}.`);
  });
  return { text: filled, frames: Array.from(names, ([plan, name]) => [name, plan] as const) };
}

/** A literal that reads back as `value`, whatever characters it has. */
function valueText(value: unknown): string {
  const { type, cell } = literalOf(value);
  if (typeof cell === "string") return stringText(cell);
  if (cell === null) return "NULL";
  if (type.kind === "timestamp") return `timestamp_micros(${cell}L)`;
  if (type.kind === "double" && !Number.isFinite(cell)) return `CAST('${cell}' AS DOUBLE)`;
  const text =
    literalText({ type, cell }, "UTC") +
    ({ double: "D", long: "L", decimal: "BD" }[String(type.kind)] ?? "");
  // After a minus in the text, a bare one would begin a comment.
  return text.startsWith("-") ? `(${text})` : text;
}

/** A dollar sign is escaped too, as `${key}` in the text would stand for a setting. */
function stringText(value: string): string {
  return `'${value.replace(/['\\]/g, "\\$&").replaceAll("$", "\\u0024")}'`;
}
