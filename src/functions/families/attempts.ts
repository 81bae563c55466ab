import type { Typed } from "../../plan/typed.ts";
import { scalar, typeOfFirst } from "../definition.ts";
import { ANY } from "../parameters.ts";

/** `value`, an operator on `written`, with null for each failure of its own or of its implicit casts. */
function tolerant(value: Typed, written: readonly Typed[]): Typed {
  if (value.kind === "cast") return { ...value, operand: tolerant(value.operand, written) };
  if (value.kind !== "call") return value;
  const semantics = { ...value.semantics, ansi: false, isTry: true };
  return { ...value, semantics, args: value.args.map((arg) => withTryCasts(arg, written) ?? arg) };
}

/** `value` with its casts trying, if it is nothing but casts of one of `written`. */
function withTryCasts(value: Typed, written: readonly Typed[]): Typed | undefined {
  if (written.includes(value)) return value;
  if (value.kind !== "cast") return undefined;
  const operand = withTryCasts(value.operand, written);
  return operand && { ...value, operand, mode: "try" };
}

function attempt(operator: string) {
  return scalar({
    args: [ANY, ANY],
    refine: (args, { call }) => [tolerant(call(operator, ...args), args)],
    returns: typeOfFirst,
    nullable: true,
  });
}

/** Arithmetic that gives null where it would fail. Each has the operator's call as its one argument. */
export const ATTEMPTS = {
  try_add: attempt("+"),
  try_subtract: attempt("-"),
  try_multiply: attempt("*"),
  try_divide: attempt("/"),
  try_mod: attempt("%"),
};
