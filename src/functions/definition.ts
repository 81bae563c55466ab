import type { Clauses, Role, Semantics, Typed } from "../plan/typed.ts";
import type { DataType } from "../types/data-type.ts";
import { NULL } from "../types/standard-types.ts";
import type { CallSite, Parameter } from "./parameters.ts";

/** All that Spark's analyzer knows of a function. How to compute it is each engine's matter. */
export interface Signature {
  readonly args: readonly (Parameter | DataType)[];
  /** The other call that this one means for these arguments, if any, as `date + 1` means `date_add`. */
  readonly standsFor?:
    | ((
        args: readonly Typed[],
        semantics: Semantics,
      ) => { name: string; args: readonly Typed[] } | undefined)
    | undefined;
  /** Checks and converts further, where the arguments depend on each other. */
  readonly refine?: (args: readonly Typed[], site: CallSite) => readonly Typed[];
  /** A generator returns a struct, with a field for each column that it makes. */
  readonly returns: DataType | ((args: readonly Typed[], site: CallSite) => DataType);
  /** Left out, a scalar function is nullable when an argument is, and any other always. */
  readonly nullable?: boolean | ((args: readonly Typed[], site: CallSite) => boolean);
  /** The call in a column's name, from the arguments as written. Left out, `name(a, b)`. */
  readonly text?: (args: readonly string[], name: string, clauses: Clauses) => string;
  /** Whether IGNORE NULLS and RESPECT NULLS may follow the call, and whether WITHIN GROUP may. */
  readonly takesNullsClause?: boolean;
  readonly takesOrder?: boolean;
  readonly aliases?: readonly string[];
  /** Whether it may give another value for the same arguments, and so is never a constant. */
  readonly isRandom?: boolean;
}

export interface Definition<R extends Role = Role> extends Signature {
  readonly role: R;
}

const definer =
  <R extends Role>(role: R) =>
  (signature: Signature): Definition<R> => ({ ...signature, role });

/** A function from one row to one value. */
export const scalar = definer("scalar");
/** A function from the rows of a group, or of a window's frame, to one value. */
export const aggregate = definer("aggregate");
/** A function of a row's place in its window. */
export const windowFunction = definer("window");
/** A function from one row to any number of rows. */
export const generator = definer("generator");

/** A function that is other calls under a name of its own, so that no engine translates it. */
export interface Composite extends Pick<Signature, "args" | "refine" | "text" | "aliases"> {
  readonly role: "composite";
  /** The role of the call that `body` gives, if it is not a scalar one. */
  readonly actsAs?: Role;
  /** Whether it names a column as its body would. */
  readonly isTransparent?: boolean;
  /** It should mention an argument once where it can, or nested calls grow exponentially. */
  readonly body: (site: CallSite, ...args: Typed[]) => Typed;
}

export function composite(definition: Omit<Composite, "role">): Composite {
  return { ...definition, role: "composite" };
}

/** For `returns`: the type of the first argument. */
export function typeOfFirst([first]: readonly Typed[]): DataType {
  return first?.type ?? NULL;
}

/** For `text`: `(a + b)`. */
export function infix(symbol: string): (args: readonly string[]) => string {
  return (args) => `(${args.join(` ${symbol} `)})`;
}
