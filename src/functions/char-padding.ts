import type { Typed } from "../plan/typed.ts";
import { CharType } from "../types/data-type.ts";
import { INTEGER, STRING } from "../types/standard-types.ts";
import { notedType } from "../types/text-lengths.ts";
import { isFoldable, literal } from "./constants.ts";
import type { CallSite } from "./parameters.ts";

/** Where a char column is compared with other such columns or with constant text, all are padded to the longest. */
export function paddedAlike(
  args: readonly Typed[],
  { call, evaluate }: CallSite,
): readonly Typed[] {
  const widths = args.map((arg) => {
    const type = arg.kind === "reference" ? notedType(arg.metadata) : undefined;
    return type instanceof CharType ? type.length : undefined;
  });
  if (widths.every((width) => width === undefined)) return args;
  const isConstant = (arg: Typed) => isFoldable(arg) && ["string", "void"].includes(arg.type.kind);
  if (!args.every((arg, at) => widths[at] !== undefined || isConstant(arg))) return args;
  const lengths = args.map((arg, at) => widths[at] ?? [...String(evaluate(arg) ?? "")].length);
  const longest = Math.max(...lengths);
  return args.map((arg, at) =>
    lengths[at] === longest || arg.type.kind !== STRING.kind
      ? arg
      : call("rpad", arg, literal({ type: INTEGER, cell: longest })),
  );
}
