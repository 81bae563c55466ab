// `window` and `session_window`. Each is a column that further operators put beneath a select.

import { notImplemented, present, sparkError } from "../errors/conditions.ts";
import { coerce, explicitCast } from "../functions/cast-rules.ts";
import { isFoldable, literal } from "../functions/constants.ts";
import { resolveCall } from "../functions/registry.ts";
import type { Frame, FunctionCall } from "../plan/expression.ts";
import { fingerprint } from "../plan/fingerprint.ts";
import { type Attribute, compute, filter, keep, project, referenceTo } from "../plan/resolved.ts";
import { referencedIds, type Typed } from "../plan/typed.ts";
import { MICROS_PER_DAY } from "../types/calendar.ts";
import { StructType } from "../types/data-type.ts";
import * as T from "../types/standard-types.ts";
import type { Resolver, Scope, TimeWindow } from "./scope.ts";
import { stacked } from "./stacked.ts";
import { WindowStack, windowValue } from "./window.ts";

const ALL = Number.POSITIVE_INFINITY;

export function isTimeWindow({ name }: FunctionCall): boolean {
  return ["window", "session_window"].includes(name.toLowerCase());
}

export function resolveTimeWindow(
  written: FunctionCall,
  scope: Scope,
  { resolveExpression }: Resolver,
): Typed {
  const name = written.name.toLowerCase();
  const [given, ...spans] = written.args.map((arg) => resolveExpression(arg, scope));
  if (!given || spans.length === 0 || spans.length > (name === "window" ? 3 : 1)) {
    throw sparkError(
      "WRONG_NUM_ARGS.WITHOUT_SUGGESTION",
      `\`${name}\` takes a time and how long a window is.`,
    );
  }
  const slot = scope.timeWindow;
  if (!slot)
    throw notImplemented(
      `\`${name}\` outside a select or a grouping`,
      "Add it with withColumn first.",
    );
  const identity = [name, ...[given, ...spans].map(fingerprint)].join();
  if (!slot.current) {
    const time = timeOf(given, scope);
    const type = new StructType().add("start", time.type).add("end", time.type);
    const metadata = { [name === "window" ? "spark.timeWindow" : "spark.sessionWindow"]: true };
    const attribute = {
      ...compute(literal({ type, cell: null }), name).attribute,
      nullable:
        name === "window" &&
        new Set(spans.slice(0, 2).map((span) => microsOf(span, scope))).size > 1,
      metadata,
    };
    slot.current = {
      identity,
      attribute,
      attach: (name === "window" ? fixedWindows : sessions)(time, spans, attribute, scope),
    };
  }
  if (slot.current.identity === identity) return referenceTo(slot.current.attribute);
  throw sparkError(
    "MULTIPLE_TIME_WINDOWS",
    "A step can have one window of time. Add the other in a step of its own.",
  );
}

function timeOf(value: Typed, { semantics }: Scope): Typed {
  if (value.type.kind === "timestamp_ntz") return value;
  if (value.type.kind === "struct") return resolveCall("window_time", [value], semantics);
  if (T.isDatetime(value.type) || value.type.kind === "string")
    return coerce(value, T.TIMESTAMP, semantics);
  throw sparkError(
    "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
    `A window of time needs a timestamp, and "${value.text}" is none.`,
  );
}

function microsOf(span: Typed, { context, semantics }: Scope): bigint {
  if (!isFoldable(span))
    throw sparkError(
      "INVALID_PARAMETER_VALUE.INTERVAL",
      `"${span.text}" should be a constant, such as "5 minutes".`,
    );
  if (T.isIntegral(span.type) || span.type.kind === "daytimeinterval")
    return BigInt(String(context.evaluate(span)));
  const cell = context.evaluate(explicitCast(span, T.CALENDAR_INTERVAL, true, semantics));
  if (!Array.isArray(cell))
    throw sparkError(
      "CANNOT_PARSE_INTERVAL",
      `"${span.text}" is not a length of time, such as "5 minutes".`,
    );
  if (cell[0] === 0) return BigInt(cell[1]) * MICROS_PER_DAY + BigInt(cell[2]);
  throw sparkError(
    "CANNOT_PARSE_INTERVAL",
    `Months differ in length, so a window cannot be "${span.text}".`,
  );
}

function builders({ semantics }: Scope) {
  const call = (name: string, ...args: Typed[]) => resolveCall(name, args, semantics);
  return { call, long: (cell: bigint) => literal({ type: T.LONG, cell }) };
}

function fixedWindows(
  time: Typed,
  spans: readonly Typed[],
  attribute: Attribute,
  scope: Scope,
): TimeWindow["attach"] {
  const { call, long } = builders(scope);
  const [length = 0n, slide = length, offset = 0n] = spans.map((span) => microsOf(span, scope));
  if (slide <= 0n || length <= 0n)
    throw sparkError(
      "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE",
      "A window's length and slide should be positive.",
    );
  if (slide > length || offset >= slide || -offset >= slide) {
    throw sparkError(
      "DATATYPE_MISMATCH.PARAMETER_CONSTRAINT_VIOLATION",
      "A window slides by at most its length, and starts within one slide.",
    );
  }
  return (input) => {
    const past = compute(call("pmod", call("-", call("$micros", time), long(offset)), long(slide)));
    const rows = project(filter(input, call("isnotnull", time)), [...input.output.map(keep), past]);
    const steps = Array.from({ length: Number((length + slide - 1n) / slide) }, (_, at) => [
      long(BigInt(at) * slide),
    ]);
    const step = compute(long(0n)).attribute;
    const age = call("+", referenceTo(past.attribute), referenceTo(step));
    const start = call("$later_by", time, call("negative", age));
    const value = call("struct", start, call("$later_by", start, long(length)));
    const within = filter(
      stacked(rows, steps, [step], scope.semantics),
      call("<", age, long(length)),
    );
    return project(within, [...input.output.map(keep), { attribute, value }]);
  };
}

/** Rows of a group whose spans touch are one session. */
function sessions(
  time: Typed,
  [gap]: readonly Typed[],
  attribute: Attribute,
  scope: Scope,
): TimeWindow["attach"] {
  const { call, long } = builders(scope);
  const span =
    present(gap).type.kind === "string"
      ? explicitCast(present(gap), T.CALENDAR_INTERVAL, false, scope.semantics)
      : present(gap);
  const end = coerce(call("+", time, span), time.type, scope.semantics);
  return (input, groupKeys) => {
    const windows = new WindowStack(filter(input, call(">", end, time)));
    const keys = groupKeys?.filter((key) => !referencedIds([key]).includes(attribute.id)) ?? [];
    const order = [{ value: time, isDescending: false, nullsFirst: true }];
    const sofar = (name: string, value: Typed, frame: Frame) =>
      windows.lift(windowValue(call(name, value), keys, order, frame));
    let bounds = [time, end];
    if (groupKeys) {
      const reach = sofar("max", end, { unit: "rows", start: -ALL, end: -1 });
      const session = sofar("sum", call("when", call("<=", time, reach), long(0n), long(1n)), {
        unit: "range",
        start: -ALL,
        end: 0,
      });
      bounds = [call("min", time), call("max", end)].map((bound) =>
        windows.lift(windowValue(bound, [...keys, session], [], undefined)),
      );
    }
    return project(windows.plan, [
      ...input.output.map(keep),
      { attribute, value: call("struct", ...bounds) },
    ]);
  };
}
