import type { StructType } from "../../../types/data-type.ts";
import { isNumeric } from "../../../types/standard-types.ts";
import { parseFormula } from "./parser.ts";

/** A formula in terms of columns. A term of several is their interaction. */
export interface ResolvedFormula {
  /** Empty if there is none. */
  readonly label: string;
  readonly terms: readonly (readonly string[])[];
  readonly hasIntercept: boolean;
}

export function resolveFormula(text: string, schema: StructType): ResolvedFormula {
  const { label, terms: written } = parseFormula(text);
  const others = schema.fields
    .filter(
      ({ dataType }) =>
        isNumeric(dataType) || ["string", "boolean", "vector"].includes(dataType.kind),
    )
    .map(({ name }) => name)
    .filter((name) => name !== label);

  let terms: string[][] = [];
  let hasIntercept = true;
  // As in Spark, an interaction that has been removed cannot be added again.
  const interactions = new Set<string>();
  for (const { factors, removes } of written) {
    if (typeof factors === "boolean") hasIntercept = factors !== removes;
    else if (removes) terms = withoutAny(terms, new Set(expanded(factors, others).map(setKeyOf)));
    else if (factors.length === 1) terms.push(...expanded(factors, others));
    else {
      const fresh = withoutAny(expanded(factors, others), interactions);
      for (const term of fresh) interactions.add(setKeyOf(term));
      terms.push(...fresh);
    }
  }
  return { label, terms: firstOfEach(terms), hasIntercept };
}

/** The terms that `factors` stand for, with each dot as any of `others`: those of fewer columns first. */
function expanded([first, ...rest]: readonly string[], others: readonly string[]): string[][] {
  if (first === undefined) return [[]];
  const tails = expanded(rest, others);
  const terms = (first === "." ? others : [first]).flatMap((name) =>
    tails.map((tail) => [...new Set([name, ...tail])]),
  );
  return firstOfEach(terms).sort((a, b) => a.length - b.length);
}

/** `a:b` is `b:a`. */
function setKeyOf(term: readonly string[]): string {
  return JSON.stringify(term.toSorted());
}

function withoutAny(terms: readonly string[][], keys: ReadonlySet<string>): string[][] {
  return terms.filter((term) => !keys.has(setKeyOf(term)));
}

function firstOfEach(terms: readonly string[][]): string[][] {
  const byKey = new Map<string, string[]>();
  for (const term of terms) if (!byKey.has(setKeyOf(term))) byKey.set(setKeyOf(term), term);
  return [...byKey.values()];
}
