import type { DataType } from "../types/data-type.ts";
import * as T from "../types/standard-types.ts";
import { isAtomic } from "./coercion.ts";

/** Whether a column of the type `to` takes values of the type `from` without being asked to convert them. */
export function canStore(from: DataType, to: DataType): boolean {
  if (from.kind === "void") return true;
  if (isAtomic(from) && isAtomic(to)) {
    return (
      from.kind === to.kind ||
      to.kind === "string" ||
      [T.isNumeric, T.isDatetime].some((test) => test(from) && test(to))
    );
  }
  const [given, wanted] = [T.innerTypes(from), T.innerTypes(to)];
  return (
    from.kind === to.kind &&
    given.length === wanted.length &&
    wanted.every((part, at) => canStore(given[at] ?? part, part))
  );
}
